"""Random PlusCal algorithms, in either syntax. Some break a rule of labels, so that refusals are compared too."""
import random


class Writer:
    def __init__(self, dice: random.Random) -> None:
        self.dice = dice
        self.braces = dice.random() < 0.5
        self.has_processes = dice.random() < 0.6
        self.adds_labels = dice.random() < 0.6
        self.label_chance = dice.choice([0.0, 0.2, 0.5]) if self.adds_labels else dice.choice([0.0, 0.9, 1.0])
        self.procedures = {name: dice.randint(0, 2) for name in ["Get", "Grow", "Put"][:dice.choice([0, 0, 1, 2, 3])]}
        self.macros: list[str] = []
        self.variables: list[str] = []
        self.labels: list[str] = []
        self.may_return = False

    def expression(self) -> str:
        one, other = self.dice.choice(self.variables), self.dice.choice(self.variables)
        return self.dice.choice([
            "1", one, f"{one} + {other}", f"[x |-> {one}, counter |-> {other}].x", f"{one}[{other}]",
            f"\\E i, j \\in {one} : i < {other}", f"IF {one} THEN 1 ELSE {other}", f"{one} = 1 \\/ {other}",
            f"\n  /\\ {one} = \\/ {other}\n{' ' * (len(one) + 8)}\\/ {one}\n  /\\ {other}"])

    def target(self, variable: str) -> str:
        return variable + self.dice.choice(["", "", f"[{self.expression()}]", ".x"])

    def label(self, chance: float) -> str:
        free = [f"L{number}" for number in range(40) if f"L{number}" not in self.labels] + [f"M{len(self.labels)}"]
        if self.dice.random() >= chance:
            return ""
        self.labels.append(self.dice.choice(free[:8]))
        return self.labels[-1] + self.dice.choice([": "] * 6 + [":+ ", ":- "])

    def body(self, depth: int, place: str) -> str:
        text = ";\n".join(self.statement(depth, place) for _ in range(self.dice.randint(1, 3)))
        return f"{{\n{text}\n}}" if self.braces else f"\n{text};\n"

    def compound(self, kind: str, depth: int, place: str) -> str:
        def part(inner: str = place) -> str:
            return self.body(depth - 1, inner)

        def head(text: str, keyword: str) -> str:
            return f"{kind} ({text}) " if self.braces else f"{kind} {text} {keyword}"

        if kind == "if":
            text = head(self.expression(), "then") + part()
            if self.dice.random() < 0.2:
                text += (f" else if ({self.expression()}) " if self.braces else "elsif x then") + part()
            text += " else " + part() if self.dice.random() < 0.5 else ""
        elif kind == "while":
            text = head(self.dice.choice(["TRUE", self.expression()]), "do") + part()
        elif kind == "either":
            text = "either " + " or ".join(part() for _ in range(self.dice.randint(2, 3)))
        else:
            bound = self.dice.choice([f"w{depth} \\in {{x}}", f"w{depth} = x, v{depth} \\in counter"])
            text = head(bound, "do") + part("with" if place == "routine" else place)
        return text if self.braces else f"{text}end {kind}"

    def statement(self, depth: int, place: str) -> str:
        dice = self.dice
        label = self.label(self.label_chance) if place == "routine" else ""
        kinds = ["assign"] * 4 + ["parts", "await", "print", "assert", "skip"] + ["macro"] * bool(self.macros)
        if depth > 0:
            kinds += ["if", "if", "either", "with"] + ["while"] * (place == "routine")
        if place == "routine" or (place == "with" and dice.random() < 0.3):
            kinds += ["goto"] + ["call", "call"] * bool(self.procedures) + ["return"] * self.may_return
        kind = dice.choice(kinds)
        if kind in ("if", "while", "either", "with"):
            return label + self.compound(kind, depth, place)
        if kind == "assign":
            chosen = dice.sample(self.variables, dice.choice([1, 1, 1, 2]))
            return label + " || ".join(f"{self.target(each)} := {self.expression()}" for each in chosen)
        if kind == "parts":
            return label + f"x[1] := {self.expression()} || x.counter := {self.expression()}"
        if kind == "macro":
            return label + f"{dice.choice(self.macros)}({self.target(dice.choice(self.variables))}, x + 1)"
        if kind == "goto":
            return label + "goto " + dice.choice(self.labels * 3 + ["Done"])
        if kind == "call":
            name = dice.choice(list(self.procedures))
            arguments = ", ".join(self.expression() for _ in range(self.procedures[name]))
            return label + f"call {name}({arguments})" + "; return" * (self.may_return and dice.random() < 0.4)
        return label + (kind if kind in ("skip", "return") else f"{kind} {self.expression()}")

    def routine(self, head: str, keyword: str, parameters: list[str], values: list[str]) -> str:
        own = self.dice.sample(["t", "u", "spare"], self.dice.randint(0, 2) if values else 0)
        self.variables = ["x", "counter", "z", *parameters, *own]
        self.labels = []
        self.may_return = keyword == "procedure"
        declared = "".join(f" {name}{self.dice.choice(values)};" for name in own)
        if keyword in ("process", "algorithm") and self.dice.random() < 0.3:
            text = self.label(self.label_chance) + ("while (TRUE) " if self.braces else "while TRUE do")
            text += self.body(1, self.dice.choice(["routine", "with"]))
            text = f"{{ {text} }}" if self.braces else f" {text} end while;\n"
        else:
            text = self.body(2, "macro" if keyword == "macro" else "routine")
        head += f" variables{declared} " if own else " "
        return head + text + "\n" if self.braces else f"{head}begin{text}end {keyword};\n"

    def algorithm(self) -> str:
        dice = self.dice
        options = ["label"] * self.adds_labels + dice.choice([[]] * 5 + [["wf"], ["sf"], ["wfNext"], ["termination"]])
        text = f"PlusCal options ({', '.join(options)})\n" if options else ""
        text += dice.choice(["--algorithm", "--algorithm", "--fair algorithm"]) + " Random" + " {" * self.braces
        text += "\nvariables x = 0, counter \\in {x, 1}; z" + dice.choice([";\n", " = <<>>;\n"])
        if dice.random() < 0.3:
            text += "define { Twice == x + x }\n" if self.braces else "define Twice == x + x end define;\n"
        for name in ["Set", "Mix"][:dice.randint(0, 2)]:
            text += self.routine(f"macro {name}(p, q)", "macro", ["p"], [])
            self.macros.append(name)
        for name, count in self.procedures.items():
            parameters = ["a", "b"][:count]
            text += self.routine(f"procedure {name}({', '.join(parameters)})", "procedure", parameters,
                                 ["", " = x", *(f" = {each}" for each in parameters)])
        if not self.has_processes:
            return text + self.routine("", "algorithm", [], []) + "}" * self.braces
        for number, name in enumerate(["Reader", "Relay", "Writer"][:dice.randint(1, 3)]):
            identity = name + dice.choice([f" = {number}", f" \\in {number + 1}0..{number + 1}1"])
            head = dice.choice(["", "fair ", "fair+ "]) + "process " + (f"({identity})" if self.braces else identity)
            text += self.routine(head, "process", [], ["", " = x", " \\in {x, 2}"])
        return text + ("}" if self.braces else "end algorithm")


def module(dice: random.Random) -> str:
    algorithm = Writer(dice).algorithm()
    return f"---- MODULE Root ----\n(*\n{algorithm}\n*)\n\\* BEGIN TRANSLATION\n\\* END TRANSLATION\n====\n"
