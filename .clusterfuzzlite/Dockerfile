FROM gcr.io/oss-fuzz-base/base-builder:v1
RUN apt-get update && apt-get install -y --no-install-recommends make zip pkg-config \
    libarchive-dev libjansson-dev libre2-dev libxml2-dev zlib1g-dev
COPY . $SRC/tyaconf
COPY .clusterfuzzlite/build.sh $SRC/build.sh
WORKDIR $SRC/tyaconf
