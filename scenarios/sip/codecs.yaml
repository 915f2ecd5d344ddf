name: The answer picks from the offer, and the bearer follows it
description: RFC 3264 6.1.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {offer: amr-wb amr pcma pcmu, codec: amr-wb, kbps: 41}
  - {network.codecs: [evs, amr], offer: amr-wb amr pcma pcmu, codec: amr, kbps: 29}
  - {ue.codecs: [evs, pcma], network.codecs: [amr, pcma], offer: evs pcma, codec: pcma, kbps: 80}
steps:
  - power_on
  - dial: "112"
  - expect: {message: INVITE, codecs: $offer}
  - expect: {message: 200 OK, codecs: $codec}
  - expect: {message: MEDIA AUTHORIZATION, active: true, kbps: $kbps}
  - hang_up
  - expect: {message: MEDIA AUTHORIZATION, active: false}
