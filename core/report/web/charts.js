// The trend across labels, and the distribution of call set-up times.

const CHART = {width: 1190, height: 244, left: 64, right: 1160, top: 44, bottom: 200};
const TREND_LABELS = 60;
const SETUP_BARS = 60;

// The least of 1, 2, 5, 10, 20... that is at least `least`.
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return [1, 2, 5, 10].map(factor => factor * power).find(step => step >= least);
}

// A frame with a count axis up to `most`. `draw` is given the function from a count to its y.
function chart(description, most, draw) {
  const step = roundStep(most / 4);
  const ticks = Math.max(Math.ceil(most / step), 1);
  const y = count => CHART.bottom - (CHART.bottom - CHART.top) * count / (ticks * step);
  return svg("svg", {class: "chart", viewBox: `0 0 ${CHART.width} ${CHART.height}`, role: "img", "aria-label": description},
    Array.from({length: ticks + 1}, (_, tick) => [
      svg("line", {x1: CHART.left, x2: CHART.right, y1: y(tick * step), y2: y(tick * step)}),
      svg("text", {x: CHART.left - 8, y: y(tick * step) + 4, "text-anchor": "end"}, formatCount(tick * step)),
    ]), draw(y));
}

function axisLabel(x, text, line = 0) {
  return svg("text", {x, y: CHART.bottom + 18 * (line + 1), "text-anchor": "middle"}, text);
}

// A bar is never too low to be seen: one failure in thousands of runs is the point of the chart.
function bar({x, width, base, height, tone = "", title}) {
  const seen = Math.max(height, 2);
  return svg("rect", {class: tone, x, width, y: base - seen, height: seen}, svg("title", {}, title));
}

function trendChart(labels) {
  const total = label => VERDICTS.reduce((sum, verdict) => sum + label[verdict], 0);
  const pitch = Math.min((CHART.right - CHART.left) / labels.length, 150);
  const every = Math.ceil(140 / pitch);
  return chart("Verdicts by label", Math.max(...labels.map(total)), y => labels.map((label, place) => {
    const x = CHART.left + place * pitch;
    let base = CHART.bottom;
    const bars = VERDICTS.filter(verdict => label[verdict] > 0).map(verdict => {
      const drawn = bar({x: x + pitch * 0.2, width: pitch * 0.6, base, height: CHART.bottom - y(label[verdict]),
        tone: verdict, title: `${labelOf(label)}: ${label[verdict]} ${verdict}`});
      base = Number(drawn.getAttribute("y"));
      return drawn;
    });
    return [bars, place % every === 0 && axisLabel(x + pitch / 2, shorten(labelOf(label), 20))];
  }));
}

function trendSection() {
  const labels = readBlock("labels").sort((a, b) => Date.parse(a.started_at) - Date.parse(b.started_at));
  return labels.length > 0 && [labels.length > 1 && trendChart(labels.slice(-TREND_LABELS)), filteredTable({
    items: [...labels].reverse(),
    headings: ["Label", "Started", "Passed", "Failed", "Interrupted"],
    cellsOf: label => [labelOf(label), label.started_at, label.pass,
      label.fail > 0 ? badge("fail", label.fail) : 0, label.interrupted],
    textOf: labelOf,
    pageRows: 7,
  })];
}

function formatMs(ms) {
  return ms < 1000 ? `${ms} ms` : `${ms / 1000} s`;
}

// `times` are [set-up time in ms, calls] in rising order. The nearest-rank percentile.
function percentile(times, calls, p) {
  let seen = 0;
  return times.find(([, count]) => (seen += count) * 100 >= calls * p)[0];
}

// A retry takes a hundred times as long as a clean call, so a wide spread gets a log scale.
function timeScale(least, most) {
  if (least > 0 && most / least > 20) {
    const [low, high] = [Math.log(least / 1.2), Math.log(most * 1.2)];
    const ticks = [];
    for (let tick = roundStep(least); tick <= most * 1.2; tick = roundStep(tick * 1.5)) {
      ticks.push(tick);
    }
    return {name: "log scale", ticks, share: ms => (Math.log(ms) - low) / (high - low),
      ms: share => Math.exp(low + share * (high - low))};
  }
  const step = roundStep(most / 8);
  const ticks = Array.from({length: Math.floor(most / step) + 2}, (_, tick) => tick * step);
  return {name: "linear scale", ticks, share: ms => ms / ticks.at(-1), ms: share => share * ticks.at(-1)};
}

function setupChart({times, failed}) {
  times.sort(([a], [b]) => a - b);
  const calls = times.reduce((sum, [, count]) => sum + count, 0);
  const scale = timeScale(times[0][0], times.at(-1)[0]);
  const x = share => CHART.left + share * (CHART.right - CHART.left);
  const bars = new Array(SETUP_BARS).fill(0);
  for (const [ms, count] of times) {
    bars[Math.floor(scale.share(ms) * SETUP_BARS)] += count;
  }
  const marks = [50, 90, 99].map(p => ({name: `p${p}`, ms: percentile(times, calls, p)}));
  const edge = place => formatMs(Math.round(scale.ms(place / SETUP_BARS)));
  return [
    html("p", {}, `${formatCount(calls)} connected, ${formatCount(failed)} failed; `,
      marks.map(({name, ms}) => `${name} ${formatMs(ms)}, `), `longest ${formatMs(times.at(-1)[0])}.`),
    chart("Calls by set-up time", Math.max(...bars), y => [
      bars.map((count, place) => count > 0 && bar({
        x: x(place / SETUP_BARS), width: x(1 / SETUP_BARS) - x(0) - 1, base: CHART.bottom,
        height: CHART.bottom - y(count), title: `${edge(place)} to ${edge(place + 1)}: ${formatCount(count)}`})),
      axisLabel(x(0.5), `time from dialling to the answer (${scale.name})`, 1),
      svg("text", {x: CHART.left - 8, y: CHART.top - 16, "text-anchor": "end"}, "calls"),
      scale.ticks.map(ms => axisLabel(x(scale.share(ms)), formatMs(ms))),
      marks.map(({name, ms}, place) => svg("g", {class: "mark", transform: `translate(${x(scale.share(ms))})`},
        svg("line", {y1: 2 + 13 * place, y2: CHART.bottom}), svg("text", {x: 4, y: 12 + 13 * place}, name))),
    ]),
  ];
}

// One plot for each run with many calls, and one for the calls of all other runs together.
function setupSection() {
  const plots = readBlock("setup").filter(plot => plot.times.length > 0);
  const titleOf = ({run}) => run ? `Run ${run}: ${runsById.get(run).name} ${paramsText(runsById.get(run).params)}`
    : `Calls of all ${plots.length > 1 ? "other " : ""}runs`;
  const figure = html("div");
  const draw = plot => fill(figure, {}, setupChart(plot));
  const menu = html("select", {"aria-label": "Calls to plot", input: () => {
    figure.replaceChildren();
    draw(plots[menu.selectedIndex]);
  }}, plots.map(plot => html("option", {}, shorten(titleOf(plot), 140))));
  return plots.length > 0 && [plots.length > 1 ? menu : html("h3", {}, titleOf(plots[0])), draw(plots[0])];
}
