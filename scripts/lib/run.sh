# shellcheck shell=bash
# Starts the application, for the checkout's launcher and for a package's.

# run_halfstep JAVA JAR BUNDLE FOLDER_OF_OPTIONS ARGUMENT...
run_halfstep() {
  local java=$1 jar=$2 bundle=$3 folder=$4 collector options=(-XX:MaxNewSize=48m -XX:-UsePerfData)
  shift 4
  # In the C locale Java can open no file with an accent in its name.
  if [[ $OSTYPE == linux* && $(locale charmap 2>/dev/null) != @(UTF-8|ISO*|EUC*|GB*) ]]; then
    export LC_ALL=C.UTF-8
  fi
  if [[ ${1:-} == @(render|check) ]]; then
    options+=("@$folder/jit.options")
  elif [[ ${1:-} == live ]]; then
    for collector in Shenandoah Z G1; do
      options=("@$folder/jit.options" "@$folder/jvm.options" "-XX:+Use${collector}GC")
      "$java" "${options[@]}" -version >/dev/null 2>&1 && break
    done
  fi
  exec "$java" "${options[@]}" "-Dhalfstep.bundle=$bundle" -jar "$jar" "$@"
}
