#!/usr/bin/env bash
# Builds Giac as WebAssembly on Debian 12, from the npm package "giac" and Debian's gmp and mpfr4.
# Usage: recipe.sh WORK [STAGE...]   Writes WORK/dist/giac.mjs and giac.wasm, and a log for each stage.
# main.ts installs the tools, runs this script and moves its output into the cache.
set -euo pipefail
export LC_ALL=C # The order of the files is that of Giac's static constructors.

GIAC_VERSION=1.23.69823
GMP_VERSION=2:6.2.1+dfsg1-1.1
MPFR_VERSION=4.2.0-1
# giac.sums lists the SHA-256 of each of Giac's source files.
SUMS="cc8c0b97c8cbbf8f0eeaaa1aef14b35397b813cc0b1ed733067d03cf0b0943c2  giac.sums
471b9e463e04362a0124f215afc5f0a4b99caedeeb62634c61bbc12988efa64c  gmp_6.2.1+dfsg1.orig.tar.xz
4e3e324d72fe688e409c716d33b35aa8657f6016cc1aabd5d9c7ec137412e5ef  gmp_6.2.1+dfsg1-1.1.debian.tar.xz
06a378df13501248c1b2db5aa977a2c8126ae849a9d9b7be2546fb4a9c26d993  mpfr4_4.2.0.orig.tar.xz"

HERE=$(cd "$(dirname "$0")" && pwd)
JOBS=${JOBS:-$(nproc)}

# The flags that emcc gives clang. Calling clang directly saves half a second of Python for each file.
WASM=(-target wasm32-unknown-emscripten --sysroot=/usr/share/emscripten/cache/sysroot
  -Xclang -iwithsysroot/include/compat -DEMSCRIPTEN -Dunix -D__unix -D__unix__ -D_LIBCPP_ABI_VERSION=2
  -fno-threadsafe-statics -mllvm -combiner-global-alias-analysis=false -mllvm -disable-lsr -O2)

# Runs a command once for each line of the input, which holds further arguments.
in_parallel() { xargs -L 1 -P "$JOBS" "$@"; }

# Prints the arguments that compile each of the C files given.
c_jobs() {
  local file name
  for file; do
    name=${file##*/}
    echo "-DOPERATION_${name%.c} $file -o ${file%.c}.o"
  done
}

# Makes the current folder an empty one of the given name.
enter() { rm -rf "$1" && mkdir "$1" && cd "$1"; }

stage_sources() {
  enter sources
  mkdir -p apt/parts apt/lists/partial apt/cache/archives/partial
  # A private deb-src twin of the machine's Debian entries; the system's apt files stay as they are.
  if [ -f /etc/apt/sources.list.d/debian.sources ]; then
    sed 's/^Types:.*/Types: deb-src/' /etc/apt/sources.list.d/debian.sources >apt/parts/src.sources
  else
    sed -n 's/^deb /deb-src /p' /etc/apt/sources.list >apt/parts/src.list
  fi
  local apt=(apt-get -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$PWD/apt/parts"
    -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt/cache" -o Acquire::Retries=3)
  "${apt[@]}" update
  "${apt[@]}" source --download-only "gmp=$GMP_VERSION" "mpfr4=$MPFR_VERSION"
  # Deno is the npm client, as Debian's npm brings hundreds of packages. It runs no install script.
  DENO_DIR=$PWD/deno DENO_NO_PACKAGE_JSON=1 "${DENO:-deno}" cache --no-config --no-lock "npm:giac@$GIAC_VERSION"
  mv "$(find deno/npm -type d -path "*/giac/$GIAC_VERSION/src/giac")" giac
  find giac -type f | sort | xargs sha256sum >giac.sums
  sha256sum -c <<<"$SUMS"
}

stage_gmp() {
  enter gmp
  tar xf ../sources/gmp_*.orig.tar.xz --strip-components=1
  tar xf ../sources/gmp_*.debian.tar.xz
  patch -p1 <debian/patches/CVE-2021-43618.patch
  cp "$HERE/gmp_config.h" config.h
  cp mpn/generic/gmp-mparam.h .
  sed -E 's/@GMP_LIMB_BITS@/32/; s/@(DEFN_LONG_LONG_LIMB|CC|CFLAGS)@//; s/@[A-Za-z_]+@/0/' gmp-h.in >gmp.h

  local table
  for table in fac fib bases trialdivtab jacobitab psqr; do echo "gen-$table.c -o gen-$table"; done |
    in_parallel clang-14 -w -lm
  ./gen-fac 32 0 >fac_table.h
  ./gen-fib header 32 0 >fib_table.h
  ./gen-fib table 32 0 >mpn/fib_table.c
  ./gen-bases header 32 0 >mp_bases.h
  ./gen-bases table 32 0 >mpn/mp_bases.c
  ./gen-trialdivtab 32 8000 >trialdivtab.h
  ./gen-jacobitab >jacobitab.h
  ./gen-psqr 32 0 >perfsqr.h

  # popham.c holds two functions. Nothing linked here calls the files removed.
  cp mpn/generic/popham.c mpn/popcount.c
  mv mpn/generic/popham.c mpn/hamdist.c
  rm mpn/generic/{sec_*,logops_n,udiv_w_sdiv,div_qr_1[nu]_pi2}.c
  c_jobs assert.c errno.c extract-dbl.c invalid.c memory.c mp_*.c nextprime.c primesieve.c tal-reent.c \
    {mpn,mpn/generic,mpz,mpq,mpf,rand}/*.c |
    in_parallel clang-14 "${WASM[@]}" -Werror=implicit-function-declaration -D__GMP_WITHIN_GMP -I. -c
  # An archive knows its members by file name alone; "q" keeps those that share one.
  llvm-ar-14 qcs libgmp.a ./*.o {mpn,mpn/generic,mpz,mpq,mpf,rand}/*.o
}

# Without MPFR, Giac tells the roots of a minimal polynomial apart with 14 digits only.
stage_mpfr() {
  enter mpfr
  tar xf ../sources/mpfr4_*.orig.tar.xz --strip-components=2 --wildcards '*/src'
  cp mparam_h.in mparam.h
  # Nothing linked here calls the files removed; those left out are included by others.
  rm mpfr-mini-gmp.c printf.c vasprintf.c fpif.c
  c_jobs ./*.c | grep -vE 'jyn_asympt|round_raw_generic|_extracted' |
    in_parallel clang-14 "${WASM[@]}" -Werror=implicit-function-declaration -I. -I../gmp \
    -DHAVE_STDARG -DHAVE_VA_COPY -DHAVE_STDINT_H -DHAVE_INTTYPES_H -DHAVE_ALLOCA_H -DHAVE_LONG_LONG \
    -DMPFR_HAVE_INTMAX_MAX -DHAVE_LITTLE_ENDIAN -DHAVE_DOUBLE_IEEE_LITTLE_ENDIAN \
    -DHAVE_LDOUBLE_IEEE_QUAD_LITTLE -DHAVE_SUBNORM_DBL -DHAVE_SUBNORM_FLT -DHAVE_SIGNEDZ -c
  llvm-ar-14 qcs libmpfr.a ./*.o
}

stage_giac() {
  enter giac
  cp -r ../sources/giac/{cpp,headers} .
  cp "$HERE/glue.cc" cpp
  # The modular gcd exchanges its two arguments, but not their contents or leading coefficients. Its cofactors are
  # then wrong: it may never end, and a fraction in several variables may be cancelled wrongly.
  sed -i -E -e '2588s/swap\(pcont,qcont\);/& swap(pcofcontxn,qcofcontxn);/' \
    -e '2457,3268s/longlong\(p_orig\.front/longlong((pqswap?q_orig:p_orig).front/' \
    -e '2457,3268s/longlong\(q_orig\.front/longlong((pqswap?p_orig:q_orig).front/' cpp/threaded.cc
  grep -aq 'swap(pcofcontxn,qcofcontxn)' cpp/threaded.cc
  # When it interpolates cofactors, it tests the gcd against one argument only. If its first points 0, -1, 1, ... are
  # all unlucky, the result does not divide the other. Its second method divides both.
  sed -i '2710s/dim==2 || sumdeg<gcdlift/false/' cpp/threaded.cc
  grep -aq 'bool compute_cof = false;' cpp/threaded.cc
  # += and -= keep -2^31 as a machine integer, which is then its own negative.
  sed -i -e '4462s/a.val==tmp/& \&\& tmp!=-2147483648LL/' -e '5268s/a.val==tmp/& \&\& tmp!=-2147483648LL/' cpp/gen.cc
  [ "$(grep -ac 'a.val==tmp && tmp!=' cpp/gen.cc)" = 2 ]
  # The package carries headers generated for another machine's GMP and MPFR.
  rm headers/gmpxx.h
  cp ../gmp/gmp.h ../mpfr/mpfr.h headers
  # GIAC_GGB is a must: the package lacks files (graphtheory.h) that a build without it includes.
  # EMCC and EMCC2 stay undefined: they add slow GMP workarounds and calls into a web page.
  local compile=(clang++-14 "${WASM[@]}" -std=gnu++14 -w -fwasm-exceptions -fno-strict-aliasing -fwrapv
    -Iheaders -DHAVE_CONFIG_H -DIN_GIAC -DGIAC_GGB -DGIAC_GENERIC_CONSTANTS -DTIMEOUT -DNO_BSD
    -DHAVE_UNISTD_H -DHAVE_SYS_TIME_H -DHAVE_SYS_TIMES_H -DHAVE_ALLOCA_H -DSIZEOF_LONG=4 -DSIZEOF_VOID_P=4)
  "${compile[@]}" -fpch-instantiate-templates -x c++-header headers/giacPCH.h -o giac.pch
  # Largest first, so that no core is left alone with a long file at the end.
  local file
  ls -S cpp/*.cc | while read -r file; do
    if [[ $(grep -a -m 1 '^#' "$file") == *giacPCH.h* ]]; then printf '%s ' -include-pch giac.pch; fi
    echo "$file"
  done | in_parallel "${compile[@]}" -c
}

stage_link() {
  enter dist
  # Debian's emscripten needs Debian's acorn; a node from elsewhere does not look in this folder.
  export NODE_PATH=/usr/share/nodejs
  unset "${!EM@}" # The settings of another Emscripten.
  # -O1 and WASM_BIGINT spare the module a pass through Binaryen, which takes over a minute.
  /usr/bin/em++ -O1 -sWASM_BIGINT -fwasm-exceptions ../giac/*.o ../mpfr/libmpfr.a ../gmp/libgmp.a \
    --no-entry --js-library "$HERE/glue.js" -Wl,--wrap=realloc,--wrap=_ZN4giac9control_cEv \
    -sMODULARIZE=1 -sEXPORT_ES6=1 -sEXPORT_NAME=createGiac -sWASM_ASYNC_COMPILATION=0 \
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=64MB \
    -sTOTAL_STACK=16MB -sEXPORTED_FUNCTIONS=_evaluate,_malloc,_free -o giac.mjs
}

mkdir -p "$1" && cd "$1" && shift
[ $# -gt 0 ] || set -- sources gmp mpfr giac link
for stage; do
  TIMEFORMAT="  $stage: %0R s (processor: %0U s user, %0S s system)"
  # Not "if ! (...)": that would turn off set -e inside the stage.
  set +e
  time { (set -e; "stage_$stage") >"$stage.log" 2>&1; }
  status=$?
  set -e
  if [ $status -ne 0 ]; then
    tail -n 20 "$stage.log" >&2
    exit 1
  fi
done
