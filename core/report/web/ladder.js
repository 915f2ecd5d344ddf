// Draws records as a sequence diagram.

const LADDER = {gutter: 84, firstLane: 500, lane: 190, margin: 130, messageRow: 32, noteRow: 21, letter: 6.6};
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

// The x of each node's lifeline: the UE, then the others as they appear.
function laneMap(records) {
  const nodes = [...new Set(["ue", ...records.flatMap(nodesOf)])];
  const first = LADDER.gutter + 30;
  return new Map(nodes.map((node, place) =>
    [node, place === 0 ? first : first + LADDER.firstLane + (place - 1) * LADDER.lane]));
}

function drawMessage(record, lanes, width) {
  const from = lanes.get(record.source);
  const target = lanes.get(record.target);
  const way = target >= from ? 1 : -1;
  const dropped = record.fate === "dropped";
  const to = dropped ? target - 40 * way : target;
  const y = LADDER.messageRow - 8;
  const left = Math.min(from, target) + 14;
  const room = Math.floor((width - left) / LADDER.letter);
  const title = shorten(messageTitle(record), room);
  return [
    svg("line", {class: "arrow", x1: from, x2: to, y1: y, y2: y}),
    svg("path", {class: "arrow", d: dropped ? `M${to - 5} ${y - 5}l10 10m0 -10l-10 10` : `M${to} ${y}l${-8 * way} -3.5v7z`}),
    svg("text", {x: left, y: y - 7}, svg("tspan", {class: "name"}, title),
      svg("tspan", {class: "hint", dx: 8}, shorten(messageHint(record), Math.max(room - title.length * 1.25, 1)))),
  ];
}

function drawNote(record, lanes, width) {
  const text = shorten(recordTitle(record), 90);
  const capitals = text.replace(/[^A-Z]/g, "").length;
  const length = text.length * LADDER.letter + capitals * 1.6;
  const x = Math.max(Math.min(lanes.get(nodesOf(record)[0]) - 10, width - length - 20), LADDER.gutter);
  return [
    svg("rect", {class: "note", x, y: 2, width: length + 14, height: LADDER.noteRow - 4, rx: 4}),
    svg("text", {x: x + 7, y: 15}, text),
  ];
}

function recordTone(record) {
  if (record.kind === "message") {
    return ["dropped", "corrupted"].includes(record.fate) ? "lost" : record.protocol;
  }
  const failed = record.outcome === "failed" || (record.kind === "attach" && record.result !== "accepted");
  return failed ? "lost" : record.kind;
}

// Each record is a group whose data-seq is its seq. Returns the lanes' heads and the diagram.
function drawLadder(records, leastWidth) {
  const lanes = laneMap(records);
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
