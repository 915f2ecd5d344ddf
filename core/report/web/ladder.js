// Draws records as a sequence diagram.

const LADDER = {gutter: 84, leastLane: 86, margin: 60, messageRow: 32, noteRow: 21};
// As style.css sets them.
const FONTS = {name: "600 12px system-ui", note: "12px system-ui", hint: "11px system-ui"};
const ruler = document.createElement("canvas").getContext("2d");
const KEY_FIELDS = ["attach_type", "update_type", "service_type", "request_type", "identity_type", "cause", "emer", "apn"];

// The text of each kind of record but a message.
const NOTES = {
  transition: record => `→ ${record.to_state}`,
  timer: record => `${record.name} ${record.event}`,
  decision: record => `${record.question}: ${record.answer}`,
  attach: record => `${record.type} attach ${record.result}${record.cause ? ` #${record.cause}` : ""}`,
  session: record => `${record.emergency ? "emergency " : ""}session (${record.apn ?? "no APN"})`,
  call: record => `call to ${record.dialled} ${record.outcome}`,
  violation: record => `violation: ${record.rule}`,
};

function messageTitle(record) {
  return record.inner_name ? `${record.name} + ${record.inner_name}` : record.name;
}

function recordTitle(record) {
  return record.kind === "message" ? messageTitle(record) : NOTES[record.kind](record);
}

function messageHint({fields, fate}) {
  const shown = KEY_FIELDS.filter(name => fields?.[name] !== undefined);
  return [fate === "delivered" ? [] : `[${fate}]`, shown.map(name => `${name}=${fields[name]}`)].flat().join(" ");
}

function nodesOf(record) {
  return record.kind === "message" ? [record.source, record.target] : [record.node ?? "ue"];
}

// The x of each node's lifeline: the UE, then the others as they appear. The lanes share `width`,
// and the radio, which has the longest texts, gets a triple share.
function laneMap(records, width) {
  const nodes = [...new Set(["ue", ...records.flatMap(nodesOf)])];
  const first = LADDER.gutter + 30;
  const lane = Math.max((width - first - LADDER.margin) / Math.max(nodes.length + 1, 5), LADDER.leastLane);
  return new Map(nodes.map((node, place) => [node, Math.round(first + lane * (place && place + 2))]));
}

function textWidth(text, font) {
  ruler.font = FONTS[font];
  return ruler.measureText(text).width;
}

function fitted(text, font, room) {
  let fit = text;
  for (let needed; fit.length > 1 && (needed = textWidth(fit, font)) > room;) {
    fit = shorten(text, Math.max(Math.floor(fit.length * room / needed), 1));
  }
  return fit;
}

// A text that starts at `x`, or as far left of it as it takes to fit, and the hint that follows it.
function layOut(title, font, hint, x, width) {
  const right = width - 12;
  const text = fitted(title, font, right - LADDER.gutter - 30);
  const length = textWidth(text, font);
  const left = Math.min(x, right - length);
  const hintLeft = left + length + 14;
  const hintRoom = right - hintLeft;
  return {text, left, length, hintLeft, hint: hint && hintRoom > 60 ? fitted(hint, "hint", hintRoom) : null};
}

function drawMessage(record, lanes, width) {
  const from = lanes.get(record.source);
  const target = lanes.get(record.target);
  const way = target >= from ? 1 : -1;
  const dropped = record.fate === "dropped";
  const to = dropped ? target - 40 * way : target;
  const y = LADDER.messageRow - 8;
  const {text, left, hint, hintLeft} =
    layOut(messageTitle(record), "name", messageHint(record), Math.min(from, target) + 14, width);
  return [
    svg("line", {class: "arrow", x1: from, x2: to, y1: y, y2: y}),
    svg("path", {class: "arrow", d: dropped ? `M${to - 5} ${y - 5}l10 10m0 -10l-10 10` : `M${to} ${y}l${-8 * way} -3.5v7z`}),
    svg("text", {class: "name", x: left, y: y - 7}, text),
    hint && svg("text", {class: "hint", x: hintLeft - 5, y: y - 7}, hint),
  ];
}

function drawNote(record, lanes, width) {
  const {text, left, length, hint, hintLeft} =
    layOut(recordTitle(record), "note", record.reason ?? record.detail, lanes.get(nodesOf(record)[0]) - 3, width);
  return [
    svg("rect", {class: "note", x: left - 7, y: 2, width: length + 14, height: LADDER.noteRow - 4, rx: 4}),
    svg("text", {x: left, y: 15}, text),
    hint && svg("text", {class: "hint", x: hintLeft, y: 15}, hint),
  ];
}

// For those who cannot tell the band's colour.
function failureMark() {
  return svg("text", {class: "cross", x: 6, y: 15}, "✗");
}

function recordTone(record) {
  if (record.kind === "message") {
    return ["dropped", "corrupted", "altered"].includes(record.fate) ? "lost" : record.protocol;
  }
  const failed = record.outcome === "failed" || (record.kind === "attach" && record.result !== "accepted");
  return failed ? "lost" : record.kind;
}

// Each record is a group whose data-seq is its seq. Returns the lanes' heads and the diagram.
function drawLadder(records, leastWidth) {
  const lanes = laneMap(records, leastWidth);
  const width = Math.max(Math.max(...lanes.values()) + LADDER.margin, leastWidth);
  let top = 4;
  let lastTime = null;
  const rows = records.map(record => {
    const gap = record.gap && svg("text", {class: "gap", x: LADDER.gutter + 44, y: top + 20},
      `⋯ ${formatCount(record.gap)} records left out ⋯`);
    top += gap ? LADDER.messageRow : 0;
    const message = record.kind === "message";
    const height = message ? LADDER.messageRow : LADDER.noteRow;
    const row = svg("g", {class: `record ${recordTone(record)}`, "data-seq": record.seq, transform: `translate(0 ${top})`},
      svg("rect", {class: "band", x: 2, width: width - 4, height, rx: 4}),
      record.time !== lastTime && svg("text", {class: "time", x: LADDER.gutter - 8, y: height - 6, "text-anchor": "end"},
        `${(record.time / 1000).toFixed(3)} s`),
      (message ? drawMessage : drawNote)(record, lanes, width));
    top += height;
    lastTime = record.time;
    return [gap, row];
  });
  return [
    svg("svg", {class: "lanes", width, height: 38}, [...lanes].map(([node, x]) => [
      svg("rect", {x: x - 38, y: 8, width: 76, height: 24, rx: 5}),
      svg("text", {x, y: 24, "text-anchor": "middle"}, shorten(String(node), 10)),
    ])),
    svg("svg", {width, height: top + 16},
      [...lanes.values()].map(x => svg("line", {class: "lifeline", x1: x, x2: x, y2: top + 16})), rows),
  ];
}
