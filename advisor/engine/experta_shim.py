"""The one module that imports experta, and the only one that knows its interface."""

import collections
import collections.abc
import logging
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

from advisor.engine.region import Region


@contextmanager
def _importable() -> Iterator[None]:
    """Let experta be imported, and then undo the side effects.

    experta pins frozendict 1.2, which reads `collections.Mapping`. It also configures the root logger, and would tell
    the log of the host program of every fact and firing.
    """
    handlers, had_alias = logging.root.handlers[:], "Mapping" in vars(collections)
    vars(collections).setdefault("Mapping", collections.abc.Mapping)
    try:
        yield
    finally:
        logging.root.handlers[:] = handlers
        logging.getLogger("experta.watchers").setLevel(logging.CRITICAL)
        if not had_alias:
            del vars(collections)["Mapping"]


with _importable():
    import experta
    from experta.matchers import ReteMatcher
    from experta.matchers.rete.check import FactCapture, SameContextCheck
    from experta.matchers.rete.mixins import NoMemory
    from experta.matchers.rete.nodes import ConflictSetNode, FeatureTesterNode, OrdinaryMatchNode

__all__ = ["Action", "Engine", "JoinEngine", "experta"]

# An action is called with the concluded facts that its rule matched.
Action = Callable[[dict[str, Region]], None]


class _Given(experta.Fact):  # type: ignore[misc]
    """All the inputs in one fact, which matches several times faster than a fact for each."""


class _Concluded(experta.Fact):  # type: ignore[misc]
    """A fact that a rule has concluded, with one `name` and its `value`."""


class _Matcher(ReteMatcher):  # type: ignore[misc]
    """A Rete matcher that, unlike experta's, neither walks the network at each reset nor polls all rules per firing."""

    @staticmethod
    def prepare_ruleset(engine: Any) -> set[Any]:
        """Return the rules unchanged, since they are plain conjunctions and need no normal form."""
        return set(engine.get_rules())

    @staticmethod
    def build_beta_part(ruleset: Iterable[Any], alpha_terminals: Mapping[Any, Any]) -> None:
        """Add a join node for each fact of a rule after the first.

        experta's own method is slower, since it sets up a dispatcher anew for every rule.
        """
        for rule in ruleset:
            node, *others = (alpha_terminals[pattern] for pattern in rule)
            for other in others:
                left, node = node, OrdinaryMatchNode(SameContextCheck())
                left.add_child(node, node.activate_left)
                other.add_child(node, node.activate_right)
            terminal = ConflictSetNode(rule)
            node.add_child(terminal, terminal.activate)

    def build_network(self) -> None:
        super().build_network()
        nodes, pending = {}, [self.root_node]
        while pending:
            node = pending.pop()
            if id(node) not in nodes:
                nodes[id(node)] = node
                node.children[:] = map(_without_copying, node.children)
                pending += [child.node for child in node.children]
        self._terminals = [node for node in nodes.values() if isinstance(node, ConflictSetNode)]
        self._memories = [node for node in nodes.values() if not isinstance(node, NoMemory)]

    def changes(self, adding: Iterable[Any] = (), deleting: Iterable[Any] = ()) -> tuple[list[Any], list[Any]]:
        """Add facts, and return the new activations. No fact is ever retracted here, so no activation is either."""
        for fact in adding:
            self.root_node.add(fact)
        ready = [node for node in self._terminals if node.added] if adding else []
        return [activation for node in ready for activation in node.get_activations()[0]], []

    def reset(self) -> None:
        for node in self._memories:
            node._reset()


def _without_copying(child: Any) -> Any:
    """Hand a node the token itself if it only tests it. experta copies a token for every node, even one that fails."""
    only_tests = isinstance(child.node, FeatureTesterNode) and not isinstance(child.node.matcher, FactCapture)
    return child._replace(callback=child.node._activate) if only_tests else child


@cache
def _may_hold(region: Region) -> Any:
    """Return the predicate that a fact may lie in the region.

    Equal conditions get the same predicate, so that their rules share a node of the network.
    """
    return experta.P(region.meets)


class Engine(experta.KnowledgeEngine):  # type: ignore[misc]
    """A rule engine that calls an action whenever its conditions may hold.

    It keeps state, so only one thread may use it at a time.
    """

    __matcher__ = _Matcher

    def __init__(self, rules: Iterable[tuple[Mapping[str, Region], Action]], concluded: frozenset[str]) -> None:
        self._rules = [_compiled(conditions, action, concluded) for conditions, action in rules]
        super().__init__()
        self._deffacts = super().get_deffacts()

    def get_rules(self) -> list[Any]:
        return self._rules

    def get_deffacts(self) -> Any:
        return self._deffacts

    def infer(self, given: Mapping[str, Region]) -> None:
        self.reset()
        self.declare(_Given(**given))
        self.run()

    def conclude(self, name: str, value: Region) -> None:
        self.declare(_Concluded(name=name, value=value))


def _compiled(conditions: Mapping[str, Region], action: Action, concluded: frozenset[str]) -> Any:
    patterns = [_Given(**{name: _may_hold(region) for name, region in conditions.items() if name not in concluded})]
    for name, region in conditions.items():
        if name in concluded:
            patterns.append(f"fact_{name}" << _Concluded(name=name, value=_may_hold(region)))

    def fire(_engine: object, **bound: Any) -> None:
        action({fact["name"]: fact["value"] for fact in bound.values()})

    return experta.Rule(*patterns)(fire)


class _Party(experta.Fact):  # type: ignore[misc]
    """One of the things that a join relates, under its number as `party`."""


class _Relation(experta.Fact):  # type: ignore[misc]
    """What holds between the `first` and the `second` party."""


class JoinEngine(experta.KnowledgeEngine):  # type: ignore[misc]
    """A rule engine that joins two parties with the relation between them. Each rule has conditions on all three."""

    def __init__(self, rules: Iterable[tuple[object, tuple[Mapping[str, Region], ...]]]) -> None:
        self._fired: list[object] = []
        self._rules = [self._joined(name, *conditions) for name, conditions in rules]
        super().__init__()

    def get_rules(self) -> list[Any]:
        return self._rules

    def matches(self, parties: Sequence[Mapping[str, Region]], relation: Mapping[str, Region]) -> list[Any]:
        """Return each rule that may hold for the two parties, in either order."""
        self.reset()
        self._fired = []
        for number, facts in enumerate(parties):
            self.declare(_Party(party=number, **facts), _Relation(first=number, second=1 - number, **relation))
        self.run()
        return self._fired

    def _joined(self, name: object, *conditions: Mapping[str, Region]) -> Any:
        own, other, between = ({key: _may_hold(region) for key, region in each.items()} for each in conditions)
        patterns = (
            _Relation(first=experta.MATCH.first, second=experta.MATCH.second, **between),
            _Party(party=experta.MATCH.first, **own),
            _Party(party=experta.MATCH.second, **other),
        )

        def fire(_engine: object) -> None:
            self._fired.append(name)

        return experta.Rule(*patterns)(fire)
