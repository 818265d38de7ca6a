"""Kernels that make nodes: if-then-else on binary diagrams, and minimal sets as a zero-suppressed diagram.

A node is a row (level, low, high, next in its hash chain), and comes after its children. An edge is twice a node's
number, plus 1 to negate it. Node 0 is the terminal, so edge 0 is false, or no sets, and edge 1 is true, or the empty
set alone. In a binary diagram no low edge is negated, so a plain edge is false while no event has occurred.

The kernels keep their stack in an array. They stop when out of steps or of room, and go on when called again.
"""

import numpy as np

from hazid_desktop.engines.diagrams.compiling import Integers, Words, kernel

LEVEL, LOW, HIGH, NEXT = range(4)
TERMINAL_LEVEL = 0x7FFFFFFF

# The cells of `state`. The three from OPERANDS on hold the call that was about to start.
USED, DONE, DEPTH, STEPS, IS_MONOTONE, OPERANDS = range(6)
STATE_SIZE = OPERANDS + 3
FRAME_SIZE = 10
PENDING = 0xFFFFFFFF


@kernel
def _hash(a: int, b: int, c: int) -> int:
    return ((a * 0x1E3779B97F4A7C15 + b * 0x42B2AE3D27D4EB4F + c * 0x165667B19E3779F9) >> 32) & 0x7FFFFFFF


@kernel
def _edge_to(nodes: Words, buckets: Words, state: Integers, level: int, low: int, high: int) -> int:
    bucket = _hash(level, low, high) & (len(buckets) - 1)
    node = np.uint32(0)
    # The newest node has no parent yet. Most nodes are made on top of it, and not searching saves a wait for memory.
    if max(low, high) >> 1 != state[USED] - 1:
        node = buckets[bucket]
    while node != 0 and not (nodes[node, LOW] == low and nodes[node, HIGH] == high and nodes[node, LEVEL] == level):
        node = nodes[node, NEXT]
    if node == 0:
        node = np.uint32(state[USED])
        state[USED] += 1
        nodes[node, LEVEL], nodes[node, LOW], nodes[node, HIGH], nodes[node, NEXT] = level, low, high, buckets[bucket]
        buckets[bucket] = node
    return 2 * int(node)


@kernel
def link(nodes: Words, buckets: Words, start: int, stop: int) -> None:
    for node in range(start, stop):
        bucket = _hash(np.int64(nodes[node, LEVEL]), np.int64(nodes[node, LOW]), np.int64(nodes[node, HIGH]))  # type: ignore[arg-type]
        bucket &= len(buckets) - 1
        nodes[node, NEXT] = buckets[bucket]
        buckets[bucket] = node


@kernel
def mark(nodes: Words, start: int, stop: int) -> None:
    """Passes a mark in the column NEXT from parents to children."""
    for node in range(stop - 1, start - 1, -1):
        if nodes[node, NEXT]:
            nodes[nodes[node, LOW] >> 1, NEXT] = 1
            nodes[nodes[node, HIGH] >> 1, NEXT] = 1


@kernel
def pack(nodes: Words, start: int, stop: int, used: int) -> int:
    """Moves marked nodes to the front, and leaves each one's new edge in the column NEXT of its old row."""
    for node in range(start, stop):
        if nodes[node, NEXT]:
            low, high = nodes[node, LOW], nodes[node, HIGH]
            nodes[used, LEVEL] = nodes[node, LEVEL]
            nodes[used, LOW] = nodes[low >> 1, NEXT] | (low & 1)
            nodes[used, HIGH] = nodes[high >> 1, NEXT] | (high & 1)
            nodes[node, NEXT] = 2 * used
            used += 1
    return used


@kernel
def run_choices(
    nodes: Words, buckets: Words, cache: Words, stack: Words, state: Integers, program: Words, results: Words
) -> None:
    """Each row (f, g, h) of the program gives "if f then g else h", to fill the last rows of `results`.

    An operand is twice an index into `results`, plus 1 to negate.
    """
    first = len(results) - len(program)
    done, depth, steps = state[DONE], state[DEPTH], state[STEPS]
    f, g, h = state[OPERANDS], state[OPERANDS + 1], state[OPERANDS + 2]
    while done < len(program) and steps > 0 and state[USED] + depth < len(nodes):
        if depth == 0:
            f = results[program[done, 0] >> 1] ^ (program[done, 0] & 1)
            g = results[program[done, 1] >> 1] ^ (program[done, 1] & 1)
            h = results[program[done, 2] >> 1] ^ (program[done, 2] & 1)
            steps -= 1

        # Equal calls are brought to one form, so that they meet in the cache.
        result, sign = -1, 0
        if g >> 1 == f >> 1:
            g = g ^ f ^ 1
        if h >> 1 == f >> 1:
            h = h ^ f
        if f < 2:
            result = g if f else h
        elif g == h:
            result = g
        else:
            if g < 2 or (h >= 2 and f & 1):
                f, g, h = f ^ 1, h, g
            sign = h & 1
            g, h = g ^ sign, h ^ sign
            if g == 1:
                result = f ^ sign
            elif h == 0 and f > g:
                f, g = g, f

        if result < 0:
            slot = _hash(f, g, h) & (len(cache) - 1)
            if cache[slot, 0] == f and cache[slot, 1] == g and cache[slot, 2] == h:
                result = cache[slot, 3] ^ sign
            else:
                steps -= 1
                a, b, c = np.uint32(f >> 1), np.uint32(g >> 1), np.uint32(h >> 1)
                level = min(nodes[a, LEVEL], nodes[b, LEVEL], nodes[c, LEVEL])
                top = np.uint32(depth)
                stack[top, 0], stack[top, 1], stack[top, 2], stack[top, 3] = f, g, h, slot
                stack[top, 4], stack[top, 5], stack[top, 6] = sign, level, PENDING
                stack[top, 7], stack[top, 8], stack[top, 9] = f, g, h
                if nodes[a, LEVEL] == level:
                    stack[top, 7], f = nodes[a, HIGH] ^ (f & 1), nodes[a, LOW] ^ (f & 1)
                if nodes[b, LEVEL] == level:
                    stack[top, 8], g = nodes[b, HIGH] ^ (g & 1), nodes[b, LOW] ^ (g & 1)
                if nodes[c, LEVEL] == level:
                    stack[top, 9], h = nodes[c, HIGH] ^ (h & 1), nodes[c, LOW] ^ (h & 1)
                depth += 1
                continue

        while depth > 0:
            top = np.uint32(depth - 1)
            if stack[top, 6] == PENDING:
                stack[top, 6] = result
                f, g, h = stack[top, 7], stack[top, 8], stack[top, 9]
                break
            low = stack[top, 6]
            if low != result:
                sign = low & 1
                result = _edge_to(nodes, buckets, state, stack[top, 5] + 0, low ^ sign, result ^ sign) | sign
            slot = stack[top, 3]
            cache[slot, 0], cache[slot, 1], cache[slot, 2] = stack[top, 0], stack[top, 1], stack[top, 2]
            cache[slot, 3] = result
            result ^= stack[top, 4]
            depth -= 1
        if depth == 0:
            results[first + done] = result
            done += 1
    state[DONE], state[DEPTH], state[STEPS] = done, depth, steps
    state[OPERANDS], state[OPERANDS + 1], state[OPERANDS + 2] = f, g, h


@kernel
def run_minimal_sets(
    nodes: Words, buckets: Words, cache: Words, stack: Words, state: Integers, program: Words, results: Words
) -> None:
    """Each row (level, low, high) of the program is a function, whose minimal sets fill the last rows of `results`.

    They are those of `low`, and the level's event added to each set of `high` that includes no set of `low`.
    Here an operand is an index into `results`. A call (f, g) gives the sets of f that include no set of g.
    In a monotone function such a set could only equal one of g, so the far cheaper difference of f and g serves.
    """
    first = len(results) - len(program)
    done, depth, steps = state[DONE], state[DEPTH], state[STEPS]
    f, g = state[OPERANDS], state[OPERANDS + 1]
    while done < len(program) and steps > 0 and state[USED] + depth + 1 < len(nodes):
        if depth == 0:
            f, g = results[program[done, 2]], results[program[done, 1]]
            steps -= 1

        level = nodes[f >> 1, LEVEL]
        while f != 0 and nodes[g >> 1, LEVEL] < level:
            g = nodes[g >> 1, LOW]
        if f == 0 or f == g or (g == 1 and not state[IS_MONOTONE]):
            result = 0
        elif g == 0:
            result = f
        else:
            slot = _hash(f, g, f & 1) & (len(cache) - 1)
            if cache[slot, 0] == f and cache[slot, 1] == g:
                result = cache[slot, 3]
            else:
                steps -= 1
                stack[depth, 0], stack[depth, 1], stack[depth, 3] = f, g, slot
                stack[depth, 5], stack[depth, 6], stack[depth, 7] = level, PENDING, nodes[f >> 1, HIGH]
                stack[depth, 9] = 0
                if nodes[g >> 1, LEVEL] == level:
                    stack[depth, 9], g = nodes[g >> 1, HIGH], nodes[g >> 1, LOW]
                stack[depth, 8], f = g, nodes[f >> 1, LOW]
                if state[IS_MONOTONE]:
                    stack[depth, 8], stack[depth, 9] = stack[depth, 9], 0
                depth += 1
                continue

        while depth > 0:
            top = depth - 1
            if stack[top, 6] == PENDING:
                stack[top, 6] = result
                f, g = stack[top, 7], stack[top, 8]
                break
            if stack[top, 9] != 0:
                # Sets with the event must also avoid those sets of g that have it.
                f, g = result, stack[top, 9]
                stack[top, 9] = 0
                break
            low = stack[top, 6] + 0
            result = _edge_to(nodes, buckets, state, stack[top, 5] + 0, low, result) if result else low
            slot = stack[top, 3]
            cache[slot, 0], cache[slot, 1], cache[slot, 3] = stack[top, 0], stack[top, 1], result
            depth -= 1
        if depth == 0:
            low = results[program[done, 1]] + 0
            result = _edge_to(nodes, buckets, state, program[done, 0] + 0, low, result) if result else low
            results[first + done] = result
            done += 1
    state[DONE], state[DEPTH], state[STEPS] = done, depth, steps
    state[OPERANDS], state[OPERANDS + 1] = f, g
