// Everything that the trace holds of one record.

function pairTable(pairs) {
  return html("table", {}, pairs.filter(([, value]) => value !== null && value !== undefined)
    .map(([name, value]) => html("tr", {}, html("th", {}, name), html("td", {}, valueText(value)))));
}

function octetsOf(hex) {
  return hex.match(/../g);
}

function hexDump(hex) {
  return hex.match(/.{1,16}/g)
    .map((line, place) => `${(place * 8).toString(16).padStart(4, "0")}  ${octetsOf(line).join(" ")}`).join("\n");
}

function octetBlock(title, hex) {
  return [html("h3", {}, title, quiet(` ${hex.length / 2} octets`)), html("pre", {class: "octets"}, hexDump(hex))];
}

function sipText(hex) {
  const octets = Uint8Array.from(octetsOf(hex), octet => parseInt(octet, 16));
  return [html("h3", {}, "Text"), html("pre", {}, new TextDecoder().decode(octets))];
}

function recordDetail(record) {
  const {kind, time, gap, fields, pdu, plain, ...columns} = record;
  const decoded = Object.entries(fields ?? {});
  return html("div", {},
    html("h3", {}, recordTitle(record)),
    pairTable([["time_ms", time], ...Object.entries(columns).filter(([name]) => kind !== "message" || !name.endsWith("name"))]),
    decoded.length > 0 && [html("h3", {}, "Fields"), pairTable(decoded)],
    pdu && record.protocol === "sip" && sipText(pdu),
    pdu && octetBlock("As sent", pdu),
    plain && octetBlock("Plain", plain));
}
