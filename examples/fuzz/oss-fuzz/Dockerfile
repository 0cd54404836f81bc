FROM gcr.io/oss-fuzz-base/base-builder
# Replace these with the address from which you got tyaconf, and that of your project.
ARG TYACONF_URL=https://example.invalid/tyaconf.git
ARG PROJECT_URL=https://example.invalid/lexer.git
RUN git clone --depth 1 "$TYACONF_URL" $SRC/tyaconf
RUN git clone --depth 1 "$PROJECT_URL" $SRC/lexer
WORKDIR $SRC/lexer
RUN .clusterfuzzlite/install-tyaconf.sh $SRC/tyaconf
RUN cp .clusterfuzzlite/build.sh $SRC/build.sh
