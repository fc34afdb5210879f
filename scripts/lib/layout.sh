# shellcheck shell=bash
# Lays out a package, all but its Java runtime. From the root of a built checkout.

# lay_out TOP BUNDLE linux|macos|windows
lay_out() {
  local top=$1 bundle=$2 platform=$3
  mkdir -p "$top/lib"
  cp -R "$bundle" docs README.md LICENSE scripts/packaged/{NOTICE,GPL-3}.txt "$top"
  cp -R host/target/{halfstep-host.jar,lib} jvm.options "$top/lib"
  if [[ $platform == windows ]]; then
    cp scripts/packaged/halfstep.cmd "$top"
    cp scripts/lib/run.cmd "$top/lib"
  else
    cp scripts/packaged/halfstep "$top"
    cp scripts/lib/run.sh "$top/lib"
  fi
}
