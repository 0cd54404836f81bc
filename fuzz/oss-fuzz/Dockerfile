FROM gcr.io/oss-fuzz-base/base-builder
# The same address as main_repo in project.yaml.
ARG REPOSITORY=https://example.invalid/tyaconf.git
RUN apt-get update && apt-get install -y --no-install-recommends make zip pkg-config \
    libarchive-dev libjansson-dev libre2-dev libxml2-dev zlib1g-dev
RUN git clone --depth 1 "$REPOSITORY" $SRC/tyaconf
RUN cp $SRC/tyaconf/fuzz/oss-fuzz/build.sh $SRC/build.sh
WORKDIR $SRC/tyaconf
