name: A bad request gets its answer, and the call goes on
description: RFC 3261 8.2, 9.2, 12.2.2 and 18.3. Both ends are tried.
tags: [calls, sip]
matrix:
  receiver: [ue, network]
cases:
  - {line: "BYE sip:a@ims.example SIP/2.0", cseq: 2 BYE, tag: ";tag=none", more: "Subject: x", status: 481}
  - {line: "BYE sip:a@ims.example SIP/2.0", cseq: 2 BYE, tag: "", more: "Subject: x", status: 481}
  - {line: "INVITE sip:a@ims.example SIP/2.0", cseq: 2 INVITE, tag: ";tag=none", more: "Contact: <sip:10.9.9.9>", status: 481}
  - {line: "CANCEL sip:a@ims.example SIP/2.0", cseq: 1 CANCEL, tag: "", more: "Subject: x", status: 481}
  - {line: "OPTIONS sip:a@ims.example SIP/2.0", cseq: 1 OPTIONS, tag: "", more: "Subject: x", status: 200}
  - {line: "MESSAGE sip:a@ims.example SIP/2.0", cseq: 1 MESSAGE, tag: "", more: "Subject: x", status: 405}
  - {line: "OPTIONS sip:a@ims.example SIP/3.0", cseq: 1 OPTIONS, tag: "", more: "Subject: x", status: 505}
  - {line: "OPTIONS mailto:a@ims.example SIP/2.0", cseq: 1 OPTIONS, tag: "", more: "Subject: x", status: 416}
  - {line: "OPTIONS sip:a@ims.example SIP/2.0", cseq: 1 OPTIONS, tag: "", more: "Require: telepathy", status: 420}
  - {line: "OPTIONS sip:a@ims.example SIP/2.0", cseq: 1 INVITE, tag: "", more: "Subject: x", status: 400}
  - {line: "OPTIONS sip:a@ims.example SIP/2.0", cseq: 4294967296 OPTIONS, tag: "", more: "Subject: x", status: 400}
  - {line: "OPTIONS sip:a@ims.example SIP/2.0", cseq: 1 OPTIONS, tag: "", more: "Content-Length: 900", status: 400}
  - {line: "OPTIONS sip:a@ims.example SIP/2.0", cseq: 1 OPTIONS, tag: "", more: "Content-Length: -5", status: 400}
  - {line: "OPTIONS", cseq: 1 OPTIONS, tag: "", more: "Subject: x", status: 400}
  - {line: "INVITE sip:a@ims.example SIP/2.0", cseq: 1 INVITE, tag: "", more: "Subject: no contact", status: 400}
steps:
  - power_on
  - dial: "112"
  - settle
  - inject_sip:
      to: $receiver
      text: |
        $line
        Via: SIP/2.0/UDP 10.9.9.9;branch=z9hG4bK1
        From: <sip:b@ims.example>;tag=1
        To: <sip:a@ims.example>$tag
        Call-ID: bad
        CSeq: $cseq
        $more
  - expect: {message: $status, call_id: bad}
  - expect_no: [{decision: {question: call}}, {message: RELEASE, to: psap}]
