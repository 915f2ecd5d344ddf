name: Every pair of algorithms protects an attach
description: 1 is SNOW 3G, 2 AES and 3 ZUC.
tags: [limited-service]
matrix:
  system: [eps, 5gs]
  integrity: [1, 2, 3]
  ciphering: [0, 1, 2, 3]
steps:
  - power_on
  - expect: {message: SECURITY MODE COMMAND, integrity: $integrity, ciphering: $ciphering}
  - expect: {attach: {result: accepted}}
network: {integrity: $integrity, ciphering: $ciphering}
