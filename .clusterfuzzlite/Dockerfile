FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
RUN apt-get update && apt-get install -y --no-install-recommends \
    cmake ninja-build pkg-config zip libfmt-dev libhwy-dev libutfcpp-dev nlohmann-json3-dev \
    libbz2-dev libcsv-dev libisal-dev liblzma-dev libzstd-dev zlib1g-dev
COPY . $SRC/lmsr
WORKDIR $SRC/lmsr
COPY .clusterfuzzlite/build.sh $SRC/
