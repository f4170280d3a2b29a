"""usage: generate.py SPL VERSION FOLDER

Writes the man page and the bash and zsh completions from the help text of SPL.
"""
import shlex
import sys
from pathlib import Path

from help_text import Command, Option, read_command

HERE = Path(__file__).resolve().parent


def roff(text: str) -> str:
    for plain, escaped in ("\\", r"\e"), ("-", r"\-"), ("'", r"\(aq"), ("`", r"\(ga"):
        text = text.replace(plain, escaped)
    text = "".join(c if c.isascii() else f"\\[u{ord(c):04X}]" for c in text)
    return "\n".join(r"\&" + line for line in text.splitlines())


def man_entry(option: Option) -> str:
    return (f".TP\n\\fB{roff(', '.join(option.names))}\\fR {roff(option.argument)}\n"
            f"{roff(option.description)}\n")


def man_section(command: Command) -> str:
    options = [option for option in command.options if "--help" not in option.names]
    examples = f".PP\n.EX\n{roff(command.footer)}\n.EE\n" if command.footer else ""
    return (f'.SS "{roff(command.usage)}"\n{roff(command.summary)}\n'
            + "".join(map(man_entry, command.positionals + options)) + examples)


def bash_arm(command: Command) -> str:
    options = " ".join(name for option in command.options for name in option.names)
    choices = " ".join(f"[{name}]={shlex.quote(' '.join(option.choices))}"
                       for option in command.options if option.choices for name in option.names)
    children = " ".join(child.words[-1] for child in command.children)
    return (f"    '{' '.join(command.words)}')\n      commands='{children}' options='{options}'\n"
            f"      choices=({choices}) ;;\n")


def zsh_specs(option: Option) -> list[str]:
    description = "".join("\\" + c if c in "\\[]:" else c for c in option.description)
    action = f"({' '.join(option.choices)})" if option.choices else "_files"
    if not option.argument:
        return [f"{name}[{description}]" for name in option.names]
    return [f"{name}{'=' if name.startswith('--') else '+'}[{description}]:value:{action}"
            for name in option.names]


def zsh_arm(command: Command) -> str:
    specs = shlex.join(spec for option in command.options for spec in zsh_specs(option))
    children = shlex.join(f"{child.words[-1]}:{child.summary}" for child in command.children)
    return (f"    '{' '.join(command.words)}')\n      commands=({children})\n"
            f"      specs=({specs}) ;;\n")


def main(executable: str, version: str, folder: str) -> None:
    commands = list(read_command(executable, ["spl"]).walk())
    for name, parts in [("spl.1", map(man_section, commands[1:])),
                        ("spl.bash", map(bash_arm, commands)), ("_spl", map(zsh_arm, commands))]:
        template = (HERE / f"{name}.in").read_text(encoding="utf-8")
        text = template.replace("@VERSION@", version).replace("@COMMANDS@\n", "".join(parts))
        Path(folder, name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
