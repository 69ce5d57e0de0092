# Departures from detekt's defaults.
complexity:
  LongParameterList:
    ignoreDefaultParameters: true
    functionThreshold: 7
    constructorThreshold: 8
  TooManyFunctions:
    # An operator table or a set of overloads is one job with many small functions.
    thresholdInFiles: 25
    thresholdInClasses: 20
naming:
  MatchingDeclarationName:
    active: false # ktlint checks file names
style:
  MagicNumber:
    ignorePropertyDeclaration: true
    excludes: ['**/test/**', '**/*.kts', '**/gallery/**']
  ReturnCount:
    max: 4
  WildcardImport:
    excludeImports: ['kerf.*', 'kerf.graph.*', 'kerf.data.*']
