#!/usr/bin/env bash
# Builds the fuzzers for ClusterFuzzLite, which gives CXX, CXXFLAGS, LIB_FUZZING_ENGINE, OUT and WORK.
set -euo pipefail

# The fuzzers run in another image, and are built with libc++. So fmt is compiled in, and the
# shared libraries are copied beside them.
# shellcheck disable=SC2016  # $ORIGIN is for the dynamic linker.
cmake -S . -B "$WORK/lmsr" -G Ninja \
  -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_COMPILER="$CXX" \
  -DCMAKE_CXX_FLAGS="$CXXFLAGS -DFMT_HEADER_ONLY" \
  -DCMAKE_EXE_LINKER_FLAGS=-Wl,--as-needed \
  -DCMAKE_BUILD_WITH_INSTALL_RPATH=ON \
  -DCMAKE_INSTALL_RPATH='$ORIGIN/lib' \
  -DLMSR_FUZZ_ENGINE="$LIB_FUZZING_ENGINE" \
  -DLMSR_PROGRAM=OFF -DLMSR_TESTS=OFF -DLMSR_INSTALL=OFF
cmake --build "$WORK/lmsr"

mkdir -p "$OUT/lib"
for library in bz2.so.1.0 csv.so.3 hwy.so.1 isal.so.2 lzma.so.5 z.so.1 zstd.so.1; do
  cp -L "$("$CXX" -print-file-name="lib$library")" "$OUT/lib/"
done
for corpus in fuzz/corpus/*; do
  fuzzer=fuzz_$(basename "$corpus")
  cp "$WORK/lmsr/$fuzzer" "$OUT/"
  zip -q -j "$OUT/${fuzzer}_seed_corpus.zip" "$corpus"/*
  printf '[libfuzzer]\nmax_len = 160\n' >"$OUT/$fuzzer.options"
done
