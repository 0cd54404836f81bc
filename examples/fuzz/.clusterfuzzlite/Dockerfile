FROM gcr.io/oss-fuzz-base/base-builder:v1
# Replace this with the address from which you got tyaconf.
ARG TYACONF_URL=https://example.invalid/tyaconf.git
RUN git clone --depth 1 "$TYACONF_URL" $SRC/tyaconf
COPY . $SRC/lexer
WORKDIR $SRC/lexer
RUN .clusterfuzzlite/install-tyaconf.sh $SRC/tyaconf
COPY .clusterfuzzlite/build.sh $SRC/build.sh
