{# The styles of a Word document. Sizes are in points; Word wants halves of them for type, and twentieths for space. #}
{% macro type(size=none, colour=none, bold=false, fill=none) %}
<w:rPr>{% if bold %}<w:b/>{% endif %}{% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}{% if size %}<w:sz w:val="{{ (2 * size) | int }}"/>{% endif %}{{ shade(fill) if fill }}</w:rPr>
{% endmacro %}
{% macro space(before=0, after=0, exactly=none) %}
<w:spacing w:before="{{ (20 * before) | int }}" w:after="{{ (20 * after) | int }}"{% if exactly %} w:line="{{ 20 * exactly }}" w:lineRule="exact"{% endif %}/>
{% endmacro %}
{% macro shade(fill) %}<w:shd w:val="clear" w:color="auto" w:fill="{{ fill }}"/>{% endmacro %}
{% macro rules(sides, colour, width=0.5, away=0) %}
{% for side in sides.split() %}<w:{{ side }} w:val="single" w:sz="{{ (8 * width) | int }}" w:space="{{ away }}" w:color="{{ colour }}"/>{% endfor %}
{% endmacro %}
{% macro head(kind, name, built_in=false) %}
<w:style w:type="{{ kind }}"{% if not built_in %} w:customStyle="1"{% endif %} w:styleId="{{ name.title().replace(' ', '') }}"><w:name w:val="{{ name }}"/>
{% endmacro %}
{% macro paragraph(name, look="", built_in=false) %}
{{ head("paragraph", name, built_in) }}<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{{ caller() }}</w:pPr>{{ look }}</w:style>
{% endmacro %}
{% macro table(name, borders="", above=0.5, fill=none, first_row=none) %}
{% set aside = paddings.get(name.replace(" ", ""), 0) %}
{{ head("table", name) }}<w:basedOn w:val="TableNormal"/>
<w:tblPr><w:tblBorders>{{ borders }}</w:tblBorders><w:tblCellMar>
{% for side, size in (("top", above), ("left", aside), ("bottom", above), ("right", aside)) %}<w:{{ side }} w:w="{{ (20 * size) | int }}" w:type="dxa"/>{% endfor %}
</w:tblCellMar></w:tblPr>
{% if fill %}<w:tcPr>{{ shade(fill) }}</w:tcPr>{% endif %}
{% if first_row %}<w:tblStylePr w:type="firstRow"><w:tcPr>{{ shade(first_row) }}</w:tcPr></w:tblStylePr>{% endif %}
</w:style>
{% endmacro %}
{% macro box(colour, away, width=0.5) %}<w:pBdr>{{ rules("top left bottom right", colour, width, away) }}</w:pBdr>{% endmacro %}
{% macro inset(size) %}<w:ind w:left="{{ 20 * size }}" w:right="{{ 20 * size }}"/>{% endmacro %}
{% set ink, quiet, edge = "1C232B", "59636E", "AAB2BB" %}
{% set band %}<w:keepNext/>{{ box(colours.accent, 7) }}{{ shade(colours.accent) }}{{ space() }}{{ inset(7) }}{% endset %}

<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/><w:sz w:val="20"/><w:lang w:val="{{ locale }}"/></w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>

{% call paragraph("Title", type(19, colours.on_accent, true), true) %}{{ band }}{% endcall %}
{% call paragraph("Subtitle", type(10, colours.on_accent), true) %}{{ band }}{% endcall %}
{% call paragraph("heading 1", type(12.5, colours.dark, true), true) %}<w:keepNext/><w:pBdr>{{ rules("bottom", colours.dark, 1, 1) }}</w:pBdr>{{ space(12, 5) }}<w:outlineLvl w:val="0"/>{% endcall %}
{% call paragraph("heading 2", type(10.5, colours.dark, true), true) %}<w:keepNext/>{{ space(8, 3) }}<w:outlineLvl w:val="1"/>{% endcall %}
{% call paragraph("Body Text", type(9.5), true) %}{{ space(0, 4) }}{% endcall %}
{% call paragraph("List Bullet", type(9), true) %}<w:numPr><w:numId w:val="1"/></w:numPr>{{ space(0, 2) }}<w:ind w:left="200" w:hanging="200"/>{% endcall %}
{% call paragraph("caption", type(8, quiet), true) %}{{ space(0, 3) }}{% endcall %}
{% call paragraph("footer", type(7.5, quiet), true) %}<w:pBdr>{{ rules("top", edge, 0.5, 3) }}</w:pBdr><w:tabs><w:tab w:val="right" w:pos="{{ (20 * width) | int }}"/></w:tabs>{% endcall %}

{% call paragraph("Sheet Notice", type(8.5, quiet)) %}{{ box(quiet, 3) }}{{ space(0, 8) }}{{ inset(3) }}{% endcall %}
{% call paragraph("Sheet Issuer", type(11, colours.dark, true)) %}{{ space(0, 8) }}<w:jc w:val="right"/>{% endcall %}
{% call paragraph("Sheet Corner", type(7.5, colours.on_accent)) %}{{ band }}<w:jc w:val="right"/>{% endcall %}
{% call paragraph("Sheet Step", type(9.5)) %}<w:keepNext/>{{ space(5, 2) }}{% endcall %}
{% call paragraph("Sheet Equation") %}{{ space(2, 2) }}<w:ind w:left="220"/>{% endcall %}
{% call paragraph("Sheet Equation More") %}{{ space(1, 2) }}<w:ind w:left="560"/>{% endcall %}
{% call paragraph("Sheet Warning", type(9)) %}<w:keepLines/><w:pBdr>{{ rules("top", ink, 0.5, 3) }}{{ rules("left", ink, 3, 3) }}{{ rules("bottom right", ink, 0.5, 3) }}</w:pBdr>{{ space(4, 6) }}{{ inset(6) }}{% endcall %}
{% call paragraph("Sheet Confirm", type(9)) %}<w:keepLines/><w:pBdr>{{ rules("left", quiet, 2, 4) }}</w:pBdr>{{ space(4, 6) }}{{ inset(6) }}{% endcall %}
{% call paragraph("Sheet Conclusion", type(10.5)) %}<w:keepLines/>{{ box(colours.tint, 5) }}{{ shade(colours.tint) }}{{ space(4, 6) }}{{ inset(5) }}{% endcall %}
{% call paragraph("Sheet Note", type(9)) %}{{ space(0, 4) }}{% endcall %}
{% call paragraph("Sheet Figure") %}{{ space(2, 4) }}{% endcall %}
{% call paragraph("Sheet Picture") %}{{ space(6, 2) }}{% endcall %}
{% call paragraph("Sheet Headline", type(sizes.headline)) %}{{ space() }}{% endcall %}
{% call paragraph("Sheet Verdict", type(sizes.headline, quiet)) %}{{ space() }}{% endcall %}
{% call paragraph("Sheet Verdict Pass", type(sizes.headline, colours.pass)) %}{{ space() }}{% endcall %}
{% call paragraph("Sheet Verdict Fail", type(sizes.headline, "FFFFFF")) %}{{ space() }}{% endcall %}
{% call paragraph("Sheet Cell", type(sizes.cell)) %}{{ space() }}{% endcall %}
{% call paragraph("Sheet Cell Heading", type(sizes.cell, colours.dark, true)) %}{{ space() }}{% endcall %}
{% call paragraph("Sheet Bar", type(1)) %}<w:pBdr>{{ rules("bottom", colours.pass, 5) }}</w:pBdr>{{ space(exactly=1) }}{% endcall %}
{% call paragraph("Sheet Bar Over", type(1)) %}<w:pBdr>{{ rules("bottom", colours.fail, 5) }}</w:pBdr>{{ space(exactly=1) }}{% endcall %}
{% call paragraph("Sheet Gap", type(1)) %}{{ space(exactly=5) }}{% endcall %}

{{ head("character", "Sheet Label") }}{{ type(sizes.label, quiet) }}</w:style>
{{ head("character", "Sheet Verdict Label") }}{{ type(sizes.label) }}</w:style>
{{ head("character", "Sheet Passed") }}{{ type(colour=colours.pass) }}</w:style>
{{ head("character", "Sheet Quiet") }}{{ type(colour=quiet) }}</w:style>
{{ head("character", "Sheet Failed") }}{{ type(colour="FFFFFF", bold=true, fill=colours.fail) }}</w:style>

{{ table("Sheet Table", rules("bottom insideH", "D5DAE0"), 1, first_row=colours.tint) }}
{{ table("Sheet Answer", above=5, fill=colours.tint) }}
{{ table("Sheet Block", rules("bottom", edge), 4) }}
{{ table("Sheet Signatures", rules("top left bottom right insideV", edge), 7) }}
{{ table("Sheet Layout", above=0) }}
