#!/usr/bin/env bash
# Builds the fuzzers for ClusterFuzzLite, which gives CXX, CXXFLAGS, LIB_FUZZING_ENGINE, OUT and WORK.
set -euo pipefail

# The fuzzers run in another image, and are built with libc++. So fmt is compiled in, zlib is linked
# statically, and Highway, which is packaged only as a shared library, is copied beside them.
# shellcheck disable=SC2016  # $ORIGIN is for the dynamic linker.
cmake -S . -B "$WORK/lmsr" -G Ninja \
  -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_UNITY_BUILD=ON \
  -DCMAKE_CXX_COMPILER="$CXX" \
  -DCMAKE_CXX_FLAGS="$CXXFLAGS -DFMT_HEADER_ONLY" \
  -DCMAKE_EXE_LINKER_FLAGS=-Wl,--as-needed \
  -DCMAKE_BUILD_WITH_INSTALL_RPATH=ON \
  -DCMAKE_INSTALL_RPATH='$ORIGIN/lib' \
  -DZLIB_USE_STATIC_LIBS=ON \
  -DLMSR_FUZZ_ENGINE="$LIB_FUZZING_ENGINE" \
  -DLMSR_PROGRAM=OFF -DLMSR_TESTS=OFF -DLMSR_INSTALL=OFF
cmake --build "$WORK/lmsr"

mkdir -p "$OUT/lib"
cp -L "$("$CXX" -print-file-name=libhwy.so.1)" "$OUT/lib/"
for corpus in fuzz/corpus/*; do
  fuzzer=fuzz_$(basename "$corpus")
  cp "$WORK/lmsr/$fuzzer" "$OUT/"
  zip -q -j "$OUT/${fuzzer}_seed_corpus.zip" "$corpus"/*
  printf '[libfuzzer]\nmax_len = 160\n' >"$OUT/$fuzzer.options"
done
