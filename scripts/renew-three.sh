#!/bin/sh
# Bundles what the pages use of three.js, with its licence. Needs npm. The argument is its version.
set -eu

version=${1:-0.188.0}
vendor=$(cd "$(dirname "$0")/.." && pwd)/src/machinewright/outputs/web/vendor
names=$(cat "$vendor"/../*.js | grep -o 'THREE\.[A-Za-z0-9]*' | cut -d. -f2 | sort -u | grep -v OrbitControls)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

npm install --silent --prefix . "three@$version" esbuild@0.28.2
cat >entry.js <<END
export { $(printf '%s, ' $names)} from "three";
export { OrbitControls } from "three/addons/controls/OrbitControls.js";
END
# Every index.html holds a copy, so the bundle carries the licence too.
banner=$(printf '/*! three.js %s\n\n%s\n*/' "$version" "$(cat node_modules/three/LICENSE)")
node_modules/.bin/esbuild entry.js --bundle --minify --global-name=THREE --legal-comments=none \
  --log-level=warning --banner:js="$banner" --outfile="$vendor/three.min.js"
cp node_modules/three/LICENSE "$vendor/LICENSE"
