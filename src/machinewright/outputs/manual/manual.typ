#let data = json("data.json")
#let words = data.words
#let (ink, faint) = (rgb("#17365d"), luma(105))

#set document(title: data.title + ": " + words.manual, date: none)
#set text(size: 10pt, lang: data.language)
#set page(
  paper: "a4", margin: (x: 14mm, top: 16mm, bottom: 16mm),
  header: align(center, text(13pt, fill: red, weight: "bold", data.stamp)),
  footer: context text(8pt, fill: faint, data.footer + h(1fr) + counter(page).display("1 / 1", both: true)),
)
#show heading: set text(fill: ink)
#show heading.where(level: 1): set text(17pt)
#set table(stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.2pt + luma(190) }), inset: 4pt)

#let cell(x) = if type(x) == array { list(..x) } else { [#x] }
#let tabled(columns, keys, rows) = table(
  columns: columns, table.header(..keys.map(key => strong(words.at(key, default: key)))),
  ..rows.map(row => row.map(cell)).join(default: ()),
)
#let section(key, items, body) = if items != () and items != none { heading(level: 2, words.at(key)); body }
#let balloon(letter, colour) = circle(
  radius: 2.7mm, fill: rgb(colour).lighten(55%), stroke: 0.7pt, inset: 0pt,
  align(center + horizon, text(9pt, weight: "bold", top-edge: "cap-height", letter)),
)

#let (wide, high) = (122.5mm, 98mm)
#let pictured(step) = box(width: wide, height: high, {
  place(image(str(step.number) + ".jpg", width: wide))
  let spot(share) = (share.at(0) * wide, share.at(1) * high)
  for label in step.labels { place(line(start: spot(label.at), end: spot(label.on), stroke: 0.6pt)) }
  for (label, row) in step.labels.zip(step.rows) {
    let (x, y) = spot(label.at)
    place(dx: x - 2.7mm, dy: y - 2.7mm, balloon(row.at(0), row.at(1)))
  }
  place(bottom + right, dx: -1mm, dy: -1mm, text(8pt, style: "italic", step.view))
})
#let listed(step) = grid(
  columns: (6mm, auto, 1fr), column-gutter: 1.2mm, row-gutter: 1.6mm, align: horizon,
  ..step.rows.map(((letter, colour, count, number, name, more)) => (
    if letter != "" { balloon(letter, colour) },
    text(9pt, str(count) + "×"),
    par(leading: 0.35em, text(8.5pt, strong(number) + " " + name + if more != "" { ", " + box(emph(more)) })),
  )).join(),
)
#let stepped(step) = block(breakable: false, above: 5mm, {
  if step.is_first { place(hide(heading(level: 2, outlined: false, bookmarked: true, step.title))) }
  text(17pt, weight: "bold", fill: ink, str(step.number)) + h(3mm) + text(12pt, step.title)
  h(1fr) + text(12pt, weight: "bold", fill: rgb("#c00018"), step.copies)
  v(-2mm)
  grid(columns: (wide, 1fr), column-gutter: 3mm, pictured(step), listed(step))
  v(-2mm)
  text(9pt, list(tight: true, ..step.remarks))
})

#let wired(wiring) = {
  let unit(name) = box(stroke: 0.7pt, inset: 5pt, height: 100%, width: 100%, align(center + horizon, text(8.5pt, name)))
  let wires(names) = stack(..names.map(name => box(height: 100% / names.len(), width: 100%, align(horizon, line(length: 100%)))))
  let chain(names, lines, ends) = grid(
    columns: (auto, ..names.map(_ => (4mm, 1fr)).join(), 4mm, auto), rows: 15mm, align: horizon,
    stack(spacing: 6pt, ..ends.at(0).map(name => text(8.5pt, name + " "))),
    ..names.map(name => (wires(lines), unit(name))).join(), ..ends.at(1),
  )
  chain(
    (words.isolator, words.contactor, words.overload, words.motor), wiring.lines,
    (wiring.lines, (wires((1,)), text(8.5pt, " " + words.earth))),
  )
  chain(
    (words.emergency, ..wiring.stops, words.overload, words.start + " || " + words.contactor, words.coil), (1,),
    ((wiring.lines.at(0),), (wires((1,)), text(8.5pt, " " + wiring.lines.at(1)))),
  )
  list(..wiring.notes)
}

#text(26pt, fill: ink, weight: "bold", data.title) #h(1fr) #text(16pt, fill: faint, words.manual)

#data.about #for (what, name) in data.names [\ #what: #name]
#align(center, image("machine.png", height: 105mm, width: 100%, fit: "contain"))
#columns(2, outline(title: none, depth: 2))

= #words.before
#list(..data.before.reading, ..data.beforehand, words.sides)

#for (key, is_welding) in (("welding", true), ("assembly", false)) {
  let steps = data.steps.filter(step => step.is_welding == is_welding)
  if steps != () {
    pagebreak()
    heading(words.at(key))
    text(9pt, list(..data.before.at(key), ..if is_welding { () } else { data.notes }))
    steps.map(stepped).join()
  }
}

#pagebreak()
= #words.setting_up
#section("adjustments", data.settings, enum(..data.settings))
#section("links", data.links, tabled((1fr, auto, 1.3fr), ("drive", "size", "setting"), data.links) + list(..data.link_notes))
#section("lubricants", data.lubricants, tabled((1fr,) * 4, ("place", "lubricant", "amount", "when"), data.lubricants) + words.amounts)
#section("rotation", data.shafts, tabled((1fr, auto, 1.5fr), ("shaft", "rpm", "turns"), data.shafts))
#section("wiring", data.wiring, if data.wiring != none { wired(data.wiring) })
#section("first_run", data.first_run, enum(..data.first_run))

= #words.working
#section("rules", data.rules, list(..data.rules))
#section("hazards", data.hazards, tabled((1fr, 1.3fr), ("hazard", "measure"), data.hazards))
#section("use", data.working, enum(..data.working))

= #words.maintenance
#tabled((auto, 1fr), ("when", "task"), data.chart)
#list(..data.upkeep)

= #words.spares
#block(sticky: true, words.changing)
#tabled((auto, auto, 1fr, auto, auto, auto), ("part", "name", "size", "fitted", "keep", "step"), data.spares)

= #words.troubles
#tabled((1fr, 1.8fr), ("sign", "cure"), data.troubles)
