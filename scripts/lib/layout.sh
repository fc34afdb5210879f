# shellcheck shell=bash
# What a package is made of. From the root of a built checkout.

# Prints jlink's options. The application shares the bundle's runtime: the effect needs only
# java.base, and its editor java.desktop.
runtime_options() {
  printf '%s\n' --add-modules java.base,java.desktop,java.logging,java.management,java.sql,java.xml,jdk.unsupported \
    --strip-debug --no-header-files --no-man-pages
}

# lay_out TOP BUNDLE linux|macos|windows: all but the Java runtime. The other formats are beside the bundle.
lay_out() {
  local top=$1 bundle=$2 platform=$3
  mkdir -p "$top/lib"
  cp -R "${bundle%.vst3}".* docs README.md CONTRIBUTING.md LICENSE scripts/packaged/{NOTICE,GPL-3}.txt "$top"
  cp -R cli/target/{halfstep-cli.jar,lib} jit.options jvm.options "$top/lib"
  if [[ $platform == windows ]]; then
    cp scripts/packaged/halfstep.cmd "$top"
    cp scripts/lib/run.cmd "$top/lib"
  else
    cp scripts/packaged/halfstep "$top"
    cp scripts/lib/run.sh "$top/lib"
  fi
}
