"""The kinds of spec that compare.py generates. Each function makes one case from a source of random numbers."""
from collections.abc import Callable
from dataclasses import dataclass, field
from random import Random


@dataclass
class Case:
    """The units of each module, of which Root is checked, and the lines of its config."""
    modules: dict[str, list[str]] = field(default_factory=dict)
    config: list[str] = field(default_factory=list)


def pick(dice: Random, *makers: Callable[[], str]) -> str:
    return dice.choice(makers)()


def printing(expressions: list[str]) -> list[str]:
    return [f'ASSUME PrintT(<<"answer", {expression}>>)' for expression in expressions]


def replacements(dice: Random) -> Case:
    """Operators that call themselves, one another and a helper, with some of them replaced."""
    names = ["A", "B", "C", "NewA", "NewB", "Help"]
    units = ["EXTENDS Integers, TLC", "RECURSIVE " + ", ".join(f"{name}(_)" for name in names)]
    for number, name in enumerate(names, 1):
        step = " + ".join(f"{dice.choice(names)}(n - {dice.randint(1, 2)})" for _ in range(dice.randint(0, 2))) or "n"
        units.append(f"{name}(n) == " + dice.choice([
            f"IF n <= 0 THEN {number} ELSE {10 * number} + {step}",
            f"CASE n > 0 -> {step} [] OTHER -> {number}",
            f"LET done == n <= 0 IN IF done THEN {number} ELSE {step}",
            f"IF n > 0 /\\ {step} > 20 THEN 1 ELSE {number}",
            f"IF \\E k \\in 1..n : {step} = k THEN 2 ELSE {number}",
        ] + ([f"{dice.choice(names[number:])}(n) + 1"] if number < len(names) else [])))
    units += ["f[n \\in 0..4] == n",
              f"g[n \\in 0..4] == IF n = 0 THEN 7 ELSE {dice.choice('fg')}[n - 1] + {dice.choice(names)}(n)",
              "Apply(Op(_), n) == Op(n)"]
    units += printing([f"{name}(3)" for name in names] + ["f[3]", "g[4]", "Apply(A, 2)"])
    settings = dice.sample(["A <- NewA", "B <- NewB", "f <- g", "C <- NewA", "C = 5"], dice.randint(1, 3))
    return Case({"Root": units}, ["CONSTANT " + setting for setting in settings])


def instances(dice: Random) -> Case:
    """A definition that reaches the root by several ways, and a replacement for one of its names."""
    parameter = dice.random() < 0.7
    substitution = " WITH K <- {}" if parameter else ""
    library = ["EXTENDS Integers", *(["CONSTANT K"] if parameter else []),
               f"Op == {'K' if parameter else '1'}", "Use == Op + 100", "Twice == Use + Op"]
    way = dice.choice(["EXTENDS Lib", "INSTANCE Lib", "LOCAL INSTANCE Lib"])
    middle = [way] if way == "EXTENDS Lib" else ["EXTENDS Integers", *(["CONSTANT K"] if parameter else []), way]
    middle += ["In == INSTANCE Lib" + substitution.format("K + 10"), "Mid == Op + 1000", "Far == In!Op + In!Use"]
    extends = dice.random() < 0.5
    root = ["EXTENDS Integers, TLC" + (", Middle" if extends else "")]
    root += [] if extends else [*(["CONSTANT K"] if parameter else []), "INSTANCE Middle"]
    root += ["I == INSTANCE Lib" + substitution.format(2), "J == INSTANCE Middle" + substitution.format(3),
             "P(k) == INSTANCE Lib" + substitution.format("k"), "Other == 50"]
    visible = [] if way.startswith("LOCAL") else ["Op", "Use", "Twice", "J!Op", "J!Use"]
    root += printing([*visible, "Mid", "Far", "In!Op", "I!Op", "I!Twice", "J!Mid", "J!Far", "J!In!Op", "P(4)!Twice"])
    target = dice.choice([*visible, "I!Op", "I!Use", "In!Op", "J!Mid", "J!In!Op"])
    setting = dice.choice([f"{target} <- Other", f"{target} = 60", f"{dice.choice(['Op', 'Use'])} <- [Lib] Other",
                           "Op <- [Middle] Other"])
    return Case({"Root": root, "Middle": middle, "Lib": library},
                ["CONSTANT " + setting, *(["CONSTANT K = 1"] if parameter else [])])


def machine(dice: Random) -> list[str]:
    """A small system with the variables x and q, and the actions Step(1) to Step(3)."""
    guards = ["TRUE", "x < 2", "x # k", "q # <<>>", "x = k - 1", "Len(q) < 2", "\\E j \\in 1..k : x = j"]
    effects = ["x' = (x + k) % 3 /\\ UNCHANGED q", "x' \\in 0..1 /\\ q' = <<>>", "x' = k - 1 /\\ q' = q",
               "Len(q) < 2 /\\ q' = Append(q, k) /\\ UNCHANGED x", "q # <<>> /\\ q' = Tail(q) /\\ x' = Head(q) - 1",
               "IF x = 0 THEN x' = 1 /\\ q' = q ELSE UNCHANGED <<x, q>>"]
    arms = " [] ".join(f"k = {k} -> (({dice.choice(guards)}) /\\ {dice.choice(effects)})" for k in (1, 2, 3))
    return ["VARIABLES x, q", "vars == <<x, q>>", f"Init == x \\in 0..{dice.randint(0, 1)} /\\ q = <<>>",
            f"Step(k) == CASE {arms}", "Next == \\E k \\in 1..3 : Step(k)"]


def temporal(dice: Random) -> Case:
    """Properties and fairness behind guards, on constants and on the state, and under quantifiers."""
    def predicate(bound: list[str]) -> str:
        number = dice.choice([*bound, "0", "1", "2"])
        return "(" + dice.choice([f"x = {number}", f"x # {number}", "q = <<>>", f"Len(q) >= {number}",
                                  "ENABLED Step(2)", "On", f"{number} < 2"]) + ")"

    def formula(depth: int, bound: list[str]) -> str:
        def part() -> str:
            return formula(depth - 1, bound) if depth > 0 else predicate(bound)

        def modal() -> str:
            return dice.choice(["[]", "<>", "[]<>", "<>[]"]) + part()

        name = f"i{depth}"
        return "(" + pick(
            dice, modal, modal,
            lambda: f"{part()} ~> {part()}",
            lambda: f"{part()} {dice.choice(['=>', AND, OR])} {modal()}",
            lambda: f"~{modal()}",
            lambda: f"IF {predicate(bound)} THEN {modal()} ELSE {part()}",
            lambda: f"q # <<>> => (Head(q) = 1 => {modal()})",
            lambda: f"On => <>(Table[Index] = x /\\ {part()})",
            lambda: f"\\{dice.choice('AE')} {name} \\in 1..2 : {formula(max(depth - 1, 0), [*bound, name])}"
            if name not in bound else modal(),
            lambda: f"\\A j{depth} \\in 1..3 : j{depth} < 3 => (x = j{depth} ~> x = Table[j{depth}])",
            lambda: f"Then({predicate(bound)}, {modal()})",
        ) + ")"

    fairness = ["WF_vars(Next)", "WF_vars(Step(1))", "SF_vars(Step(2))", "(\\A k \\in 1..3 : WF_vars(Step(k)))",
                "(On => SF_vars(Step(3)))", "(\\A k \\in 1..3 : k # 2 => SF_vars(Step(k)))", "WF_x(Step(3))",
                "(IF On THEN WF_vars(Step(Index)) ELSE TRUE)", "(x = 0 => WF_vars(Next))", "[]<>(x = 0)",
                "(\\E k \\in 1..2 : WF_vars(Step(k)))"]
    on = dice.random() < 0.5
    units = ["EXTENDS Integers, Sequences", "CONSTANTS On, Index", "Table == <<1, 2>>", *machine(dice),
             "Then(p, F) == p => F",
             "Spec == " + f" {AND} ".join(["Init", "[][Next]_vars", *dice.sample(fairness, dice.randint(0, 3))]),
             "Prop == " + formula(dice.randint(0, 2), [])]
    return Case({"Root": units}, ["SPECIFICATION Spec", "PROPERTY Prop", "CHECK_DEADLOCK FALSE",
                                  f"CONSTANTS On = {str(on).upper()} Index = {1 if on else 9}"])


def refinements(dice: Random) -> Case:
    """A system that is an instance of another, or is checked against one, with parts of either replaced."""
    inner = ["EXTENDS Integers, Sequences", *machine(dice), "Small == x < 2",
             "Spec == Init /\\ [][Next]_vars" + dice.choice(["", " /\\ WF_vars(Next)", " /\\ SF_vars(Step(1))"])]
    extends = dice.random() < 0.5
    root = ["EXTENDS Inner"] if extends else ["EXTENDS Integers, Sequences", "VARIABLES x, q", "INSTANCE Inner"]
    root += [f"Abstract == INSTANCE Inner WITH x <- {dice.choice(['x', 'x', 'x % 2', '0'])}",
             f"Other(k) == {dice.choice(['k = 1', 'x < 2', 'TRUE'])} /\\ x' = (x + 1) % 3 /\\ UNCHANGED q",
             "Own == Init /\\ [][\\E k \\in 1..2 : Step(k)]_vars /\\ WF_vars(Step(1))", "Refines == Abstract!Spec"]
    settings = ["", "Step <- Other", "Step <- [Inner] Other", "Abstract!Step <- Other", "Step <- FALSE",
                "Small <- TRUE"]
    return Case({"Root": root, "Inner": inner},
                ["SPECIFICATION " + dice.choice(["Spec", "Own"]), "CONSTANT " + dice.choice(settings),
                 dice.choice(["PROPERTY Refines", "PROPERTY Refines", "INVARIANT Small"]),
                 "CHECK_DEADLOCK " + dice.choice(["TRUE", "FALSE", "FALSE"])])


def lazy_set(dice: Random, depth: int) -> str:
    """A set of integers."""
    if depth == 0:
        return dice.choice(["Nat", "Nat", "Int", "{}", "{1}", "(1..2)", "(0..3)"])
    left, right, name = lazy_set(dice, depth - 1), lazy_set(dice, dice.randrange(depth)), f"n{depth}"
    test = dice.choice([f"{name} \\in 1..2", f"{name} < 0", f"{name} > 1", "FALSE", "TRUE", f"{name} % 2 = 1"])
    return dice.choice([f"{{{name} \\in {left} : {test}}}"] * 3 + [
        f"({left} \\cup {right})", f"({left} \\cap {right})", f"({left} \\ {right})", f"(UNION {{{left}, {right}}})"])


def lazy_question(dice: Random) -> str:
    """A question about sets that may be infinite, finite or empty, and do not show which."""
    first, second = (lazy_set(dice, dice.randint(0, 2)) for _ in range(2))
    function = dice.choice(["<<>>", "<<1>>", "<<1, 1>>", "<<2, -1>>", "(0 :> 1)"])
    built = dice.choice([first, f"(SUBSET {first})", f"Seq({first})", f"[{first} -> {second}]",
                         f"({first} \\X {second})", f"[a : {first}, b : {second}]"])
    twin = dice.choice([built.replace(first, second), built.replace(first, f"({first} \\cup {{1}})"), built])
    return dice.choice([
        f"{function} \\in [{first} -> {second}]", f"{function} \\in Seq({first})", f"{{1, 2}} \\in SUBSET {first}",
        f"{function} \\in {first} \\X {second}", f"{dice.randint(-1, 3)} \\in {first}", f"{first} \\subseteq {second}",
        f"IsFiniteSet({built})", f"Cardinality({built})", f"{built} = {twin}", f"{built} = {{}}",
        f"Cardinality({{{built}, {twin}}})", f"<<{built}>> = <<{twin}>>", f"{built} \\in {{{twin}}}",
        f"\\E e \\in {built} : TRUE", f"{{1, 2}} \\in kSubset({dice.randint(1, 3)}, {first})",
        f"Cardinality(kSubset({dice.randint(0, 3)}, {first}))"])


def lazy_sets(dice: Random) -> Case:
    return Case({"Root": ["EXTENDS Integers, Sequences, FiniteSets, FiniteSetsExt, TLC",
                          *printing([lazy_question(dice)])]})


AND = "/\\"
OR = "\\/"
FAMILIES: dict[str, Callable[[Random], Case]] = {
    "replacements": replacements, "instances": instances, "temporal": temporal, "refinements": refinements,
    "lazy-sets": lazy_sets,
}
