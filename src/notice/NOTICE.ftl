Network Interdiction for Gephi
Copyright 2026 The Network Interdiction for Gephi contributors
Licensed under the Apache License, Version 2.0 (see LICENSE).

The NBM and the command-line archive bundle these works, unchanged:

  Google OR-Tools 9.9 (Google LLC)            Apache-2.0    https://github.com/google/or-tools
  Protocol Buffers 3.25 (Google LLC)          BSD-3-Clause  https://github.com/protocolbuffers/protobuf
  JTS Topology Suite (its contributors)       BSD-3-Clause  https://github.com/locationtech/jts
  Proj4J (its contributors)                   Apache-2.0    https://github.com/locationtech/proj4j
  The EPSG Dataset (IOGP), as Proj4J has it   EPSG's terms  https://epsg.org/terms-of-use.html

The NBM also bundles commonmark-java (Atlassian and contributors, BSD-2-Clause, https://github.com/commonmark/commonmark-java),
which shows the manual.

OR-Tools includes native code for Windows (x86-64), macOS and Linux (x86-64 and ARM64), which in turn contains:

  SCIP (Zuse Institute Berlin)                Apache-2.0    https://github.com/scipopt/scip
  Abseil (Google LLC)                         Apache-2.0    https://github.com/abseil/abseil-cpp
  Protocol Buffers (Google LLC)               BSD-3-Clause  https://github.com/protocolbuffers/protobuf
  utf8_range (Yibo Cai and Google LLC)        MIT           https://github.com/protocolbuffers/utf8_range
  RE2 (The RE2 Authors)                       BSD-3-Clause  https://github.com/google/re2
  Cbc, Cgl, Clp, CoinUtils and Osi (COIN-OR)  EPL-2.0       https://github.com/coin-or
  Eigen (The Eigen Authors)                   MPL-2.0       https://gitlab.com/libeigen/eigen
  zlib (Jean-loup Gailly and Mark Adler)      Zlib          https://zlib.net

The source of each work is at its address, and that of each library below is on Maven Central. The licences are in
LICENSE and licenses/.

The command-line archive bundles these libraries in lib/, each as its own unchanged jar. Colt is the exception: only its
package cern.colt is there, since the terms of its hep.aida forbid military use.
<#list licenseMap as licence>
<#if licence.getValue()?size != 0>

${licence.getKey()}
<#list licence.getValue()?sort_by("id") as library>
  ${library.groupId}:${library.artifactId}:${library.version}
</#list>
</#if>
</#list>
