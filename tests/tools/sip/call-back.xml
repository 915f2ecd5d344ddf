<?xml version="1.0" encoding="UTF-8"?>
<!-- An answering point calls the user that -s names, and hangs up. -->
<scenario name="call-back">
  <send retrans="500"><![CDATA[
    INVITE sip:[service]@ims.example SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    Max-Forwards: 70
    From: <sip:control-room@[local_ip]>;tag=desk
    To: <sip:[service]@ims.example>
    Call-ID: [call_id]
    CSeq: 20 INVITE
    Contact: <sip:control-room@[local_ip]:[local_port]>
    Content-Type: application/sdp
    Content-Length: [len]

    v=0
    o=- 7 7 IN IP4 [local_ip]
    s=-
    c=IN IP4 [local_ip]
    t=0 0
    m=audio [media_port] RTP/AVP 18 0 8
  ]]></send>
  <recv response="100" optional="true"/>
  <recv response="180" optional="true"/>
  <recv response="200" rrs="true">
    <action>
      <ereg regexp="m=audio [0-9]+ RTP/AVP 0[^ ]" search_in="body" check_it="true" assign_to="answer"/>
    </action>
  </recv>
  <Reference variables="answer"/>
  <send><![CDATA[
    ACK [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    Max-Forwards: 70
    [last_From:]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 20 ACK
    Content-Length: 0

  ]]></send>
  <send retrans="500"><![CDATA[
    BYE [next_url] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=[branch]
    [routes]
    Max-Forwards: 70
    [last_From:]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 21 BYE
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
</scenario>
