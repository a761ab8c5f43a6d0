"""What the docs show is what the product does."""

import re

import pytest
from support import ROOT

README = (ROOT / "README.md").read_text(encoding="utf-8")


COMMANDS = [
    shown
    for page in (README, (ROOT / "docs" / "walkthroughs.md").read_text(encoding="utf-8"))
    for shown in re.findall(r"```\n\$ advisor (.*?)\n(.*?)```", page, re.S)
]


def test_the_readme_shows_a_real_input():
    assert f"```yaml\n{(ROOT / 'examples' / 'one_girder.yaml').read_text()}```" in README and len(COMMANDS) == 8


@pytest.mark.slow
@pytest.mark.parametrize(("command", "shown"), COMMANDS, ids=[command for command, _ in COMMANDS])
def test_each_command_in_the_docs_prints_what_is_shown(run, tmp_path, monkeypatch, command, shown):
    monkeypatch.chdir(tmp_path)
    done = run(*(ROOT / word if word.startswith("examples/") else word for word in command.split()))
    assert done.status == 1 and re.fullmatch(".*".join(map(re.escape, shown.split("...\n"))), done.out, re.S)
    assert sorted(path.name for path in tmp_path.iterdir()) == sorted(re.findall(r"-o (\S+)", command))


@pytest.mark.slow
@pytest.mark.usefixtures("only_the_house_codes_proved")
def test_the_rule_file_in_the_docs_is_sound(run, write):
    text = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "rules.md").read_text(encoding="utf-8"), re.S)[1]
    done = run("rules", "check", write("house/rules.yaml", text).parent)
    assert done.status == 0, done.out + done.err


def test_every_link_leads_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [page.parent / link for page in pages for link in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))]
    assert links and [link for link in links if not link.exists()] == []
