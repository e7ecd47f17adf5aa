"""The templates of the HTML pages. Whatever is put into them stays text."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from tutor.render.printable import printable


@cache
def template(name: str) -> Template:
    environment = Environment(
        loader=PackageLoader("tutor.render", "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    return environment.get_template(name)
