# shellcheck shell=bash disable=SC2154
# Finds what the launcher lacks. On Debian and Ubuntu it installs that; elsewhere it names it.
# The launcher sets $system and $java.

packages=()
lacking=

say() { printf 'terralane: %s\n' "$*" >&2; }

fail() {
  say "$@"
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# need DEBIAN_PACKAGE NAME_FOR_PEOPLE
need() {
  if [[ " ${packages[*]-} " != *" $1 "* ]]; then
    packages+=("$1")
    lacking+=${lacking:+, }$2
  fi
}

# Where there is no list of libraries, none counts as missing, and the program says so if one is.
has_library() {
  local folder folders
  IFS=: read -r -a folders <<<"${LD_LIBRARY_PATH:-}"
  for folder in ${folders[@]+"${folders[@]}"}; do
    if [[ -e $folder/$1 ]]; then return 0; fi
  done
  libraries=${libraries-$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null || true)}
  [[ -z $libraries || $libraries == *"$1"* ]]
}

need_build_tools() {
  local version
  version=$("${java}c" -version 2>/dev/null || true)
  if [[ ! $version =~ javac\ ([0-9]+) ]] || ((BASH_REMATCH[1] < 17)); then
    if [[ -n ${JAVA_HOME:-} ]]; then fail "JAVA_HOME is $JAVA_HOME, which is no JDK 17 or later"; fi
    need "$(jdk_package)" "a JDK, 17 or later"
  fi
  has mvn || need maven Maven
}

# Debian 13 has no JDK 17, and Ubuntu 22.04's default is older than that.
jdk_package() {
  if grep -qs 'VERSION_CODENAME=\(focal\|jammy\|bullseye\)' /etc/os-release; then
    echo openjdk-17-jdk-headless
  else
    echo default-jdk-headless
  fi
}

need_opengl() {
  [[ $system == Linux ]] || return 0
  has_library libEGL.so.1 || need libegl1 "EGL (libEGL.so.1)"
  has_library libGL.so.1 || need libgl1 "OpenGL (libGL.so.1)"
  # Other systems keep their drivers where this cannot see them.
  if has apt-get && ! has_library libEGL_nvidia.so; then
    has_library libEGL_mesa.so || need libegl-mesa0 "Mesa's EGL"
    compgen -G '/usr/lib/*/dri/swrast_dri.so' >/dev/null || need libgl1-mesa-dri "Mesa's drivers"
  fi
}

need_window_libraries() {
  [[ $system == Linux ]] || return 0
  has_library libX11.so.6 || need libx11-6 libX11
  has_library libXcursor.so.1 || need libxcursor1 libXcursor
  has_library libXi.so.6 || need libxi6 libXi
  has_library libXrandr.so.2 || need libxrandr2 libXrandr
}

need_virtual_display() {
  [[ $system == Linux ]] || return 0
  has xvfb-run || need xvfb "Xvfb with xvfb-run"
  has xauth || need xauth xauth
}

install_needed() {
  [[ -n $lacking ]] || return 0
  has apt-get || fail "this machine lacks $lacking; install that and run this again"
  local as_root=(env) answer=n
  say "this machine lacks $lacking"
  if (($(id -u) != 0)); then
    as_root=(sudo env)
    if [[ -t 0 ]] && has sudo; then
      read -r -p "Install ${packages[*]} with sudo apt-get? [y/N] " answer || true
    fi
    [[ $answer == [yY]* ]] || fail "nothing was installed; as root, run: apt-get install ${packages[*]}"
  fi
  say "installing ${packages[*]} with apt-get"
  "${as_root[@]}" apt-get update -qq >&2 </dev/null || say "apt-get update failed; trying the lists that are here"
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    "${packages[@]}" >&2 </dev/null || fail "apt-get could not install ${packages[*]}"
}
