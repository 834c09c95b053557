version: v2
clean: true
inputs:
  - directory: proto
plugins:
  - local: protoc-gen-ts_proto
    out: src/generated
    opt:
      - onlyTypes=true
      - useAsyncIterable=true
      - importSuffix=.ts
      - lowerCaseServiceMethods=true
      - exportCommonSymbols=false
      - annotateFilesWithVersion=false
