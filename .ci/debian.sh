as_root() { if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi; }

# Takes a command that has its package's name, and any further arguments for apt-get.
install_if_missing() {
  if command -v "$1" >/dev/null; then return; fi
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@"
}
