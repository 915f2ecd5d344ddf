<?xml version="1.0" encoding="UTF-8"?>
<!-- An answering point. It rings, and then ends the call itself if the service is sos.marine. -->
<scenario name="answering point">
  <recv request="INVITE" rrs="true">
    <action>
      <ereg regexp="INVITE urn:service:sos.marine" search_in="msg" assign_to="hangs_up"/>
      <ereg regexp="INVITE urn:service:sos.mountain" search_in="msg" assign_to="only_rings"/>
      <ereg regexp=".*" search_in="hdr" header="From:" assign_to="caller"/>
      <ereg regexp=".*" search_in="hdr" header="To:" assign_to="called"/>
      <ereg regexp="m=audio [0-9]+ RTP/AVP[ 0-9]* 8" search_in="body" check_it="true" assign_to="offer"/>
    </action>
  </recv>
  <Reference variables="offer"/>
  <send><![CDATA[
    SIP/2.0 180 Ringing
    [last_Via:]
    [last_Record-Route:]
    [last_From:]
    [last_To:];tag=desk[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:control-room@[local_ip]:[local_port]>
    Content-Length: 0

  ]]></send>
  <nop test="only_rings" next="ring"/>
  <send retrans="500"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_Record-Route:]
    [last_From:]
    [last_To:];tag=desk[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Contact: <sip:control-room@[local_ip]:[local_port]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 7 7 IN IP4 [local_ip]
    s=-
    c=IN IP4 [local_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 8
  ]]></send>
  <recv request="ACK" test="hangs_up" next="hang_up"/>
  <recv request="BYE"/>
  <send next="end"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <label id="ring"/>
  <recv request="CANCEL"/>
  <send next="end"><![CDATA[
    SIP/2.0 200 OK
    [last_Via:]
    [last_From:]
    [last_To:];tag=desk[call_number]
    [last_Call-ID:]
    [last_CSeq:]
    Content-Length: 0

  ]]></send>

  <label id="hang_up"/>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    Max-Forwards: 70
    From:[$called];tag=desk[call_number]
    To:[$caller]
    Call-ID: [call_id]
    CSeq: 1 BYE
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
  <label id="end"/>
  <nop/>
</scenario>
