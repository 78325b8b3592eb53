#let paper = << "\"us-letter\"" | safe if page_size == "letter" else "\"a4\"" | safe >>
#let two-column = << two_column | lower | safe >>
#let zoom = << font_size >> / 11
#let margin = if two-column { (x: 16mm, top: 21mm, bottom: 21mm) } else { (x: 22mm, top: 25mm, bottom: 23mm) }
#let (text-width, page-height) = {
  let (width, height) = if paper == "a4" { (210mm, 297mm) } else { (8.5in, 11in) }
  (width - 2 * margin.x, height - margin.top - margin.bottom)
}
#let gutter = 7mm
#let line-width = if two-column { (text-width - gutter) / 2 } else { text-width }
// The most that is kept in one piece. Columns must have room for it under a masthead.
#let tallest = if two-column { page-height - zoom * 55mm } else { page-height }
#let font = "New Computer Modern"

#set page(paper: paper, margin: margin, header-ascent: 5mm, footer-descent: 7mm)
// Lines are as tall as a fraction, so that none touches the line above.
#set text(font: font, size: zoom * 11pt, top-edge: 0.88em, bottom-edge: -0.36em, hyphenate: false, overhang: false)
#set par(justify: line-width > zoom * 125mm, leading: 0.12em, spacing: 0.55em, linebreaks: "simple")
#set block(spacing: 0.7em)
#show math.equation: set text(weight: 400)

// Text and formulas.
#let words(body) = text(font: font, body)
#let word(body) = text(font: font, style: "italic", body)
#let neg = math.class("normal", sym.minus)
#let pipe = math.class("normal", sym.bar.v)
#let array(..rows) = math.display(math.mat(delim: "[", align: right, column-gap: 0.85em, row-gap: 0.45em, ..rows))
#let marked(body) = h(0.05em) + box(
  stroke: 0.4pt, inset: (x: zoom * 1.8pt), outset: (y: zoom * 1.8pt),
  text(top-edge: "bounds", bottom-edge: "bounds", $body$),
) + h(0.08em)
#let runon(body) = box(width: 0pt, align(left, box(width: 10 * text-width, $body$)))
#let page-number = context counter(page).display()

// To measure is to lay out once more, which a plot can be spared, also beside something else.
#let size-of(body) = {
  let tag = if type(body) == content { body.at("label", default: none) }
  if tag == <plot> { return (width: body.width.length, height: body.height.length) }
  if tag != <beside> { return measure(body) }
  let sizes = body.children.map(part => size-of(part.body))
  let gaps = body.spacing.to-absolute() * (sizes.len() - 1)
  (width: sizes.map(size => size.width).sum() + gaps, height: calc.max(..sizes.map(size => size.height)))
}
// Shrinks the content if it is larger.
#let fit(body, width: line-width, height: 0.85 * tallest) = context {
  let size = size-of(body)
  let factor = calc.min(width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  if factor >= 1 { body } else {
    let whole = place(top + left, scale(factor * 100%, origin: top + left, block(..size, body)))
    box(width: factor * size.width, height: factor * size.height, whole)
  }
}
#let shrunk(body) = box(fit($body$, width: 0.9 * line-width))
#let ragged(body, ..options) = block(..options, { set par(justify: false); body })
// The right part stands at the margin. A grid lays out its cells several times, so it is avoided
// wherever something simpler will do.
#let spread(first, second) = context if measure(second).width < 0.2 * line-width {
  ragged(width: 100%, first + h(1em) + h(1fr) + sym.wj + box(second))
} else {
  grid(
    columns: (1fr, calc.min(measure(second).width, 0.45 * line-width)), column-gutter: 1em,
    align: (left + bottom, right + bottom), ragged(first), ragged(second),
  )
}

// A paper or a key.
#let booklet(left-header, right-header, footer, bookmark, first-page, body) = context {
  let half(side, body) = fit(ragged(width: 0.48 * text-width, align(side, body)), width: text-width, height: 9mm)
  let fits(line) = measure(text(zoom * 9pt, line)).width < 0.95 * text-width
  let header = if fits(left-header + right-header) { left-header + h(1fr) + right-header } else {
    grid(columns: (1fr, 1fr), align: (left, right), half(left, left-header), half(right, right-header))
  }
  let footer = if fits(footer) { footer } else { fit(ragged(width: text-width, footer), width: text-width, height: 7mm) }
  set page(header: text(zoom * 9pt, header), footer: text(zoom * 9pt, align(center, footer)))
  counter(page).update(first-page)
  if bookmark != "" { place(hide(heading(bookmark))) }
  body
}

<% if logo %>
#let logo = context {
  let wide = image("<< logo >>", height: 17mm)
  if measure(wide).width > 42mm { image("<< logo >>", width: 42mm) } else { wide }
}
<% else %>
#let logo = none
<% endif %>
#let field(label, value) = label + [:] + h(0.5em) + if value == [] {
  box(width: 1fr, height: 19pt, stroke: (bottom: 0.4pt), outset: (bottom: 2pt))
} else { box(height: 19pt) + strong(value) + h(1fr) }
#let masthead(course, date, title, subtitle, ..fields) = context {
  let logo-width = if logo == none { 0pt } else { measure(logo).width + 5mm }
  let lines = ragged(width: text-width - logo-width, {
    set block(spacing: 4pt)
    if course != [] or date != [] { spread(course, date) }
    block(text(zoom * 17.28pt, strong(title)))
    if subtitle != [] { block(text(zoom * 12pt, subtitle)) }
  })
  lines = fit(lines, width: text-width, height: 0.4 * page-height)
  if logo != none { lines = grid(columns: (logo-width, 1fr), align: bottom, logo, lines) }
  block(width: 100%, sticky: true, stroke: (bottom: 0.6pt), inset: (bottom: 5pt), lines)
  for pair in fields.pos().chunks(2) { ragged(width: 100%, below: 1.1em, pair.join(h(2em))) }
}

#let title-line(body, aside, ..options) = block(
  sticky: true, breakable: false, ..options, if aside == [] { ragged(body) } else { spread(body, aside) },
)
#let exercise(body, aside) = title-line(text(zoom * 12pt, strong(body)), aside, above: zoom * 20pt, below: 0.55em)
#let step(body, aside) = title-line(strong(body), aside, above: zoom * 11pt, below: 0.4em)
#let leading(body) = block(sticky: true, spacing: 0.55em, width: 100%, par(body))
#let command(body) = ragged(inset: (left: 1.5em), text(font: "DejaVu Sans Mono", size: zoom * 8.6pt, body))
#let items(..cells) = context {
  let rows = cells.pos().chunks(2)
  let widest = calc.max(0pt, ..rows.map(((label, _)) => measure(label).width))
  let indent = calc.min(widest, 0.3 * line-width) + 0.6em
  let item((label, body)) = par(hanging-indent: indent, spacing: 0.3em, {
    box(width: indent, if widest > 0.3 * line-width { fit(label, width: 0.3 * line-width) } else { label })
    body
  })
  block(width: 100%, spacing: 0.55em, inset: (left: 0.5em), rows.map(item).join())
}
#let answer(..lines, small: false) = context {
  let body = { set par(justify: false, spacing: 0.3em); lines.pos().map(par).join() }
  let tall = not small and measure(body, width: line-width - 14pt).height > 0.7 * tallest
  block(width: 100%, stroke: 0.6pt, inset: (x: 7pt, y: 5pt), spacing: 0.9em, breakable: tall, body)
}

// Displays are centred, never split, and shrink to fit. One that is surely small is not measured.
#let displayed(body, small: false, leads: false) = block(
  width: 100%, breakable: false, sticky: leads, above: 0.8em, below: 1.1em,
  align(center, if small { body } else { fit(body) }),
)
#let cells = math.mat.with(delim: none, column-gap: 0pt, row-gap: 0.68em)
#let system(body, ..overhangs) = {
  let body = math.equation(block: true, body)
  if overhangs.pos() == () { body } else {
    context {
      let reach = overhangs.pos().map(((cell, under)) => measure(cell).width - measure(under).width)
      block(inset: (right: calc.max(0pt, ..reach)), body)
    }
  }
}
#let beside(..parts) = [#stack(dir: ltr, spacing: 2.5em, ..parts.pos().map(align.with(horizon)))<beside>]
#let entries = math.mat.with(delim: none, column-gap: zoom * 12pt, row-gap: 0.62em)
#let short-table(body) = block(stroke: (y: 0.85pt), inset: (y: zoom * 4.5pt), math.equation(block: true, body))
#let rule = table.hline(stroke: 0.5pt)
#let ruled(..arguments) = {
  set par(justify: false)
  let outer = table.hline(stroke: 0.85pt)
  table(stroke: none, inset: (x: zoom * 6pt, y: zoom * 2.3pt), outer, ..arguments, outer)
}

// Plots, in millimetres at 11 pt, from the lower left. Grey goes from 0 (black) to 1 (white).
#let unit = zoom * 1mm
// The labels are placed from the middle of a sheet so large that none of them wraps.
#let plot(width, height, ..shapes) = [#block(width: width * unit, height: height * unit, {
  set text(zoom * 8pt, top-edge: "bounds", bottom-edge: "bounds")
  let is-label(shape) = shape.func() == place
  for shape in shapes.pos() { if not is-label(shape) { place(top + left, dy: height * unit, shape) } }
  let labels = block(width: 400 * unit, height: 400 * unit, shapes.pos().filter(is-label).join())
  place(top + left, dx: -200 * unit, dy: (height - 200) * unit, labels)
})<plot>]
#let at((x, y)) = (x * unit, -y * unit)
#let stroke-through(width, grey, dashed, first, ..rest) = curve(
  stroke: (paint: luma(grey * 100%), thickness: width * unit, join: "round", dash: if dashed { (zoom * 3pt, zoom * 2pt) }),
  curve.move(at(first)), ..rest.pos().map(point => curve.line(at(point))),
)
#let fill-within(grey, ..points) = polygon(fill: luma(grey * 100%), ..points.pos().map(at))
#let dot-at((x, y), radius, hollow) = move(dx: (x - radius) * unit, dy: (-y - radius) * unit, circle(
  radius: radius * unit, stroke: 0.2 * unit, fill: if hollow { white } else { black },
))
#let label-at((x, y), body) = place(center + horizon, dx: x * unit, dy: -y * unit, body)

#let two-columns(body) = columns(2, gutter: gutter, body)

// A question stays on one page if it can, and a one-page always. Each part is some content and
// the answer space after it, which gives way.
#let spaced(parts, share) = for (body, space) in parts {
  body
  if space > 0mm { block(height: share * space, spacing: 0pt) }
}
#let together = block.with(width: 100%, breakable: false, above: zoom * 20pt)
#let on-a-page(parts, too-tall) = context {
  let bare = block(width: line-width, spaced(parts, 0))
  let spare = tallest - measure(bare).height - 0.5pt
  let wanted = calc.max(1pt, parts.map(part => part.last()).sum())
  if spare < 0pt { too-tall(bare) } else { together(spaced(parts, calc.min(1, spare / wanted))) }
}
#let question(..parts, small: false) = if small { together(spaced(parts.pos(), 1)) } else {
  on-a-page(parts.pos(), bare => bare)
}
#let one-page(..parts) = on-a-page(
  parts.pos(), bare => align(center, fit(align(left, bare), height: page-height - 0.5pt)),
)
