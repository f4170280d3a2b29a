"""The ratios as an SVG bar chart, on a logarithmic scale."""
import html
import math

from peers import Race

ROW = 26
AXIS = 490
DECADE = 230


def bar(race: Race, top: int) -> str:
    length = DECADE * math.log10(race.ratio)
    label = html.escape(f"{race.job.replace('`', '')} · {race.peer}")
    mark = AXIS + DECADE * math.log10(race.target or 1)
    return (f'<text x="{AXIS - 10}" y="{top + 14}" text-anchor="end">{label}</text>'
            f'<rect x="{AXIS + min(length, 0):.0f}" y="{top}" width="{abs(length):.0f}" '
            f'height="18" fill="#3b7dbd"/>'
            f'<path d="M{mark:.0f} {top - 2}v22" stroke="#111" stroke-width="2"/>'
            f'<text x="{max(AXIS + length, mark) + 6:.0f}" y="{top + 14}">'
            f'{race.ratio:.1f}×</text>\n')


def chart(races: list[Race]) -> str:
    shown = [race for race in races if race.target is not None]
    bars = "".join(bar(race, 44 + ROW * row) for row, race in enumerate(shown))
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="820" height="{54 + ROW * len(shown)}" '
            'font-family="sans-serif" font-size="13" fill="#222">\n'
            '<rect width="100%" height="100%" fill="white"/>\n'
            '<text x="410" y="24" text-anchor="middle" font-weight="bold">How many times faster '
            f'than the peer (log scale; the black mark is the target)</text>\n{bars}</svg>\n')
