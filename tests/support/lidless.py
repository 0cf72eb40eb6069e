"""A block that lies in a case with an open top."""

from support.caged import block_in_case


def assemble(calc, sized):
    return block_in_case(120)
