#!/bin/sh
# For macOS and Linux. Double-click or run this file. The first run installs sni-checker beside it.
set -e
here=$(cd "$(dirname "$0")" && pwd)
python="$here/.venv/bin/python"
if ! "$python" -c "import checker, flask, waitress, ruamel.yaml" 2>/dev/null; then
  echo "Memasang sni-checker. Ini hanya sekali, dan memerlukan internet." >&2
  echo "Installing sni-checker. This is done once, and needs the internet." >&2
  # An environment whose Python is too old, or has been removed, is made again.
  "$python" -c "import sys; sys.exit(sys.version_info < (3, 11))" 2>/dev/null || python3 -m venv --clear "$here/.venv"
  "$python" -m pip install -q -e "$here" >&2
fi
exec "$python" -m checker serve "$@"
