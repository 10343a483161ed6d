// The look of the PDF. The document's own content follows as calls to these functions.
#let ink = rgb("#1f2933")
#let faint = rgb("#59646f")
#let rule = rgb("#aab3bc")
#let tint = rgb("#eef2f5")
#let accent = rgb("#1b4a72")
#let amber = rgb("#d99400")
#let strong-of = (ok: rgb("#17693a"), ng: rgb("#c62828"), unchecked: rgb("#ffc53d"), reference: faint)
#let tint-of = (ng: rgb("#fde7e7"), unchecked: rgb("#fff4d6"))

#let badge(status, word) = if status in tint-of {
  box(fill: strong-of.at(status), inset: (x: 0.4em), outset: (y: 0.25em), radius: 1.5pt,
    text(weight: "bold", fill: if status == "ng" { white } else { black }, word))
} else {
  text(weight: if status == "ok" { "bold" } else { "regular" }, fill: strong-of.at(status), word)
}

#let verdict(status, word, sentence, counts) = block(stroke: 1.2pt + strong-of.at(status), breakable: false, grid(
  columns: (auto, 1fr), inset: (x: 14pt, y: 10pt), align: horizon + left,
  fill: (x, _) => if x == 0 { strong-of.at(status) } else { tint-of.at(status, default: none) },
  text(size: 18pt, weight: "bold", fill: if status == "unchecked" { black } else { white }, word),
  [#text(size: 10.5pt, weight: "bold", sentence) \ #counts],
))

#let notice(kind, label, body) = if kind == "method" { block(below: 9pt, par(body)) } else {
  let is-loud = kind in ("warning", "simulated")
  let edge = if is-loud or kind == "unverified" { amber } else if kind == "override" { accent } else { rule }
  block(width: 100%, inset: (x: 7pt, y: 5pt), spacing: 7pt, stroke: (left: 2.5pt + edge),
    fill: if is-loud { tint-of.unchecked } else { tint }, text(size: 8.3pt, [#strong(label)#h(0.8em)#body]))
}

#let plain(body) = par(body)
#let lead(body) = block(sticky: true, above: 12pt, below: 6pt, text(weight: "bold", fill: accent, body))
#let titled(title, clause) = grid(
  columns: (1fr, auto), column-gutter: 1em, title,
  text(size: 7pt, weight: "regular", fill: faint, layout(size => {
    box(width: calc.min(measure(clause).width + 1pt, 95mm), align(right, clause))
  })),
)

#let piece(body) = box(math.equation(math.display(body)))
#let worked(title, clause, symbol, body, legend, is-huge) = block(
  width: 100%, above: 5pt, below: 5pt, inset: (bottom: 5pt), stroke: (bottom: 0.3pt + luma(215)),
  breakable: is-huge,
  {
    block(sticky: true, below: 6pt, text(size: 8.5pt, titled(title, clause)))
    pad(left: 14pt, {
      set par(leading: 5pt, spacing: 5pt, justify: false)
      context par(hanging-indent: measure(symbol).width, symbol + body)
      if legend != () { par(text(size: 7.5pt, fill: faint, legend.map(box).join(h(1.3em, weak: true)))) }
    })
  },
)
#let aside(body) = h(1.5em, weak: true) + text(size: 7.8pt, fill: faint, body)

#let head(title, symbol, unit) = table.cell(fill: tint, align: center + horizon, {
  title
  if symbol != none { linebreak(); text(size: 8.3pt, symbol) }
  if unit != "" { linebreak(); text(size: 6.7pt, fill: faint, "(" + unit + ")") }
})
#let band(span, title, clause) = table.header(level: 2, table.cell(
  colspan: span, fill: luma(250), align: left, titled(strong(title), clause)))
#let tinted(status, body) = table.cell(fill: tint-of.at(status), body)
#let code(body) = text(size: 6.8pt, fill: faint, body)
#let ratio(status, share, body) = {
  let colour = if status == "ng" { strong-of.ng } else { ink }
  place(bottom + left, dy: 2.6pt, line(length: share, stroke: 1.1pt + if status == "ng" { colour } else { rgb("#7aa7cc") }))
  text(weight: if status == "reference" { "regular" } else { "bold" }, fill: colour, body)
}
#let pointers(..targets) = stack(spacing: 4pt, ..targets.pos().map(((anchor, words)) => link(label(anchor), grid(
  columns: (1fr, auto), column-gutter: 0.6em, align: bottom, words,
  context strong(str(counter(page).at(label(anchor)).first()))))))
#let listing(caption, widths, aligns, heads, is-long, foot, ..cells) = block(breakable: is-long, above: 12pt, below: 12pt, {
  set text(size: 7.6pt)
  set par(justify: false, leading: 0.45em)
  set table.cell(breakable: false)
  // In the header, so that a table says what it is on every page.
  let title = table.cell(colspan: widths.len(), stroke: (x: none, top: none), inset: (x: 0pt, top: 0pt, bottom: 5pt),
    align: left, text(size: 8pt, weight: "bold", caption))
  table(columns: widths, align: aligns.map(side => side + horizon), inset: (x: 0.4em, y: 3.4pt),
    stroke: 0.35pt + rule, table.header(title, ..heads), ..cells,
    ..if foot != none { (table.cell(colspan: widths.len(), stroke: (x: none, bottom: none), inset: (x: 0pt, top: 4pt),
      align: right, text(size: 7pt, fill: faint, foot)),) })
})
#let picture(caption, svg, width) = block(width: 100%, breakable: false, above: 12pt, below: 12pt, align(center, {
  image(bytes(svg), format: "svg", width: width)
  v(-4pt)
  text(size: 8pt, weight: "bold", caption)
}))

#let title-of(level, number, title, mark, anchor) = {
  let words = [#box(width: if level == 1 { 1.9em } else { 3em }, number)#title#if mark != none [#h(0.8em)#text(size: 8pt, mark)]]
  if anchor == "documents" { pagebreak(weak: true) }
  [#heading(level: level, words)#label(anchor)]
}

#let contents(title, second-column) = {
  pagebreak(weak: true)
  show outline.entry.where(level: 1): it => block(above: 8pt, strong(it))
  show outline.entry: set block(above: 0.55em)
  text(size: 13.5pt, weight: "bold", title)
  let listed(target) = outline(title: none, indent: 1.9em, target: target)
  if second-column == none { listed(heading) } else {
    let (all, at) = (selector(heading), label(second-column))
    grid(columns: (1fr, 1fr), column-gutter: 9mm, listed(all.before(at, inclusive: false)), listed(all.after(at)))
  }
  pagebreak()
}

#let book(
  language: "", family: "", kind: "", title: "", project: "", banner: none, view: none, particulars: (), statement: "",
  fingerprint: "", body,
) = {
  set document(title: title + " – " + kind, date: none)
  set text(font: (family, "New Computer Modern Math"), size: 9pt, lang: language, fill: ink)
  set par(leading: 0.7em, spacing: 1em)
  set math.cases(gap: 0.6em)
  set page(paper: "a4", margin: (left: 20mm, right: 16mm, top: 22mm, bottom: 20mm))
  show math.equation: set text(font: ("New Computer Modern Math", family), top-edge: "bounds", bottom-edge: "bounds")
  show heading.where(level: 1): it => block(width: 100%, sticky: true, above: 26pt, below: 12pt, inset: (bottom: 6pt),
    stroke: (bottom: 1.2pt + accent), text(size: 13.5pt, it.body))
  show heading.where(level: 2): set text(size: 10.5pt)
  show heading.where(level: 2): set block(above: 18pt, below: 10pt)

  page({
    v(if view == none { 38mm } else { 6mm })
    align(center, {
      text(size: 11pt, fill: faint, project)
      v(6mm)
      line(length: 100%, stroke: 1.2pt + accent)
      v(7mm)
      text(size: 27pt, weight: "bold", tracking: if language == "ja" { 0.35em } else { 0em }, kind)
      v(3mm)
      text(size: 16pt, title)
      v(7mm)
      line(length: 100%, stroke: 1.2pt + accent)
    })
    v(10mm)
    banner
    if view == none { v(1fr) } else {
      block(width: 100%, height: 1fr, inset: (y: 4mm), image(bytes(view), format: "svg", width: 100%, height: 100%, fit: "contain"))
    }
    table(columns: (42mm, 1fr), inset: 8pt, align: horizon, stroke: 0.4pt + rule,
      fill: (x, _) => if x == 0 { tint }, ..particulars)
    v(3mm)
    text(size: 8pt, statement)
  })

  set page(
    header: text(size: 7.5pt, fill: faint, block(width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.3pt + rule),
      grid(columns: (1fr, auto), column-gutter: 2em, title, kind))),
    footer: text(size: 7.5pt, fill: faint, grid(columns: (1fr, auto, 1fr), align: (left, center, right), fingerprint,
      context text(size: 8.5pt, fill: ink, counter(page).display("1 / 1", both: true)))),
  )
  body
}
