name: When the list of forbidden areas is full, the oldest entry goes
description: TS 24.008 4.4.1, TS 24.301 5.3.2, TS 24.501 5.3.13. The 41st area frees the first.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
network: {area_cause: 15}
cells:
  a: {allowed: false}
variables:
  refused: [expect: {attach: {result: rejected, cause: 15}}, settle]
steps:
  - power_on
  - $refused
  - set: {cells.a.area: 2}
  - $refused
  - set: {cells.a.area: 3}
  - $refused
  - set: {cells.a.area: 4}
  - $refused
  - set: {cells.a.area: 5}
  - $refused
  - set: {cells.a.area: 6}
  - $refused
  - set: {cells.a.area: 7}
  - $refused
  - set: {cells.a.area: 8}
  - $refused
  - set: {cells.a.area: 9}
  - $refused
  - set: {cells.a.area: 10}
  - $refused
  - set: {cells.a.area: 11}
  - $refused
  - set: {cells.a.area: 12}
  - $refused
  - set: {cells.a.area: 13}
  - $refused
  - set: {cells.a.area: 14}
  - $refused
  - set: {cells.a.area: 15}
  - $refused
  - set: {cells.a.area: 16}
  - $refused
  - set: {cells.a.area: 17}
  - $refused
  - set: {cells.a.area: 18}
  - $refused
  - set: {cells.a.area: 19}
  - $refused
  - set: {cells.a.area: 20}
  - $refused
  - set: {cells.a.area: 21}
  - $refused
  - set: {cells.a.area: 22}
  - $refused
  - set: {cells.a.area: 23}
  - $refused
  - set: {cells.a.area: 24}
  - $refused
  - set: {cells.a.area: 25}
  - $refused
  - set: {cells.a.area: 26}
  - $refused
  - set: {cells.a.area: 27}
  - $refused
  - set: {cells.a.area: 28}
  - $refused
  - set: {cells.a.area: 29}
  - $refused
  - set: {cells.a.area: 30}
  - $refused
  - set: {cells.a.area: 31}
  - $refused
  - set: {cells.a.area: 32}
  - $refused
  - set: {cells.a.area: 33}
  - $refused
  - set: {cells.a.area: 34}
  - $refused
  - set: {cells.a.area: 35}
  - $refused
  - set: {cells.a.area: 36}
  - $refused
  - set: {cells.a.area: 37}
  - $refused
  - set: {cells.a.area: 38}
  - $refused
  - set: {cells.a.area: 39}
  - $refused
  - set: {cells.a.area: 40}
  - $refused
  - set: {cells.a.area: 41}
  - $refused
  - set: {cells.a.area: 1}
  - $refused
