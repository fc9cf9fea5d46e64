import pytest

from clampcat._base.errors import DocumentError
from tests.support.documents import cell_with, grids, problems, read, texts

SOURCE = r"""\documentclass[12pt]{article}
\section{AB 12}
\begin{tabular*}{0.9\textwidth}{@{}l*{2}{p{2cm}}@{}} \toprule
\multirow{2}{*}{$d$} & \multicolumn{2}{c}{\textbf{Pressure} N/mm\textsuperscript{2}} \\ \cmidrule(lr){2-3}
 & $p_w$ & \begin{tabular}[c]{@{}l@{}}Hub\\ $p_n$\end{tabular} \\[2pt] \midrule
% 19 & 1 & 2 \\
\rowcolor[gray]{0.9} 20 & 1\,250\tnote{a} & \phantom{0}95 \\ % as of 2024
22 & 240$^{9}$ & -- \\
24 & \sout{210} 0{,}7 & A \& B
\end{tabular*}
"""


def test_spans_rules_comments_and_marks(tmp_path):
    blocks = read(tmp_path, SOURCE, "sheet.tex")
    assert grids(blocks) == [
        [
            ["d", "Pressure N/mm²", "Pressure N/mm²"],
            ["d", "pw", "Hub\npn"],
            ["20", "1 250", "95"],
            ["22", "240", "–"],
            ["24", "0,7", "A & B"],
        ]
    ]
    assert [(cell_with(blocks, text).marks, cell_with(blocks, text).line) for text in ("1 250", "240")] == [
        (("a",), 7),
        (("9",), 8),
    ]
    assert (texts(blocks), blocks[0].level, problems(blocks)) == (["AB 12"], 2, [])


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (r"\end{tabular*}", "", "line 3: cut off inside a table"),
        ("22 &", "{22 &", "line 7: the braces"),
        ("column{2}", "column{99999}", "line 4: 99,999 rows or columns in one cell"),
    ],
)
def test_bad_tables_are_refused(tmp_path, old, new, cause):
    with pytest.raises(DocumentError, match=cause):
        read(tmp_path, SOURCE.replace(old, new), "sheet.tex")
