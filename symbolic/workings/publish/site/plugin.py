"""The MkDocs plugin. No other file imports MkDocs."""

from __future__ import annotations

import atexit
import gc
import re
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from html import escape
from pathlib import Path
from typing import Any

from markdown import Markdown
from mkdocs.config import base, config_options
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority, get_plugin_logger
from mkdocs.structure.files import File, Files, InclusionLevel, get_files
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, TableOfContents
from mkdocs.utils import nest_paths

from workings.project.garbage import fewer_collections

with fewer_collections():
    from workings.checks.catalogue import BUILT_IN, Catalogue
    from workings.language import shown
    from workings.project.errors import InputError, Problem
    from workings.project.files.file_names import on_disk
    from workings.project.files.root import DEFAULT_FOLDER, check_modules
    from workings.project.project import Project
    from workings.publish.document.levels import DETAILS
    from workings.publish.kept.store import FOLDER, Store
    from workings.publish.progress import show_progress
    from workings.publish.site.contents import Site
    from workings.publish.site.quotes import SCHEME, with_quotes
    from workings.publish.site.reference import reference_pages
    from workings.publish.site.search_text import search_text
    from workings.publish.writers.export.tools import ExportError
    from workings.publish.writers.html.assets import site_assets

log = get_plugin_logger("workings")

ASSETS = "assets/workings"
_HEADING = re.compile(r'<h2 id="([^"]+)">(.*?)</h2>')


class Options(base.Config):  # type: ignore[no-untyped-call]
    calcs_dir = config_options.Type(str, default=DEFAULT_FOLDER)
    baseline = config_options.Type(str, default="")
    pdf = config_options.Choice((False, True, *DETAILS), default=False)
    reference = config_options.Type(bool, default=False)
    checks = config_options.ListOfItems(config_options.Type(str), default=[])  # read by project/files/root.py


def _page_uri(sheet_id: str) -> str:
    # MkDocs would give a page of one of these names the address of its folder.
    taken = sheet_id.rpartition("/")[2] in ("index", "README")
    return f"calcs/{sheet_id}/index.md" if taken else f"calcs/{sheet_id}.md"


def _has_quotes(file: File) -> bool:
    try:
        return SCHEME in file.content_string
    except (OSError, ValueError):  # MkDocs reports a page that cannot be read
        return False


def _placed(nav: list[Any], folder: str, title: str, entries: list[Any]) -> list[Any]:
    """Puts the entries where the navigation has `folder/`, or else at its end."""
    placeholders, placed = (folder, f"{folder}/"), []

    def fill(entry: Any) -> Any:
        if isinstance(entry, list):
            return [fill({title: each} if each in placeholders else each) for each in entry]
        if isinstance(entry, dict):
            return {name: fill(target) for name, target in entry.items()}
        if entry not in placeholders:
            return entry
        placed.append(entry)
        return entries

    filled: list[Any] = fill(nav)
    return filled if placed else [*filled, {title: entries}]


class WorkingsPlugin(BasePlugin[Options]):  # type: ignore[no-untyped-call]
    serving = dirty = False
    server: LiveReloadServer | None = None

    def __init__(self) -> None:
        self.during_build = ExitStack()

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self.serving, self.dirty = command == "serve", dirty
        self.watched: set[Path] = set()
        atexit.register(gc.freeze)  # or Python would search all of sympy for garbage as it ends

    def on_config(self, config: MkDocsConfig) -> None:
        self.project = Project(
            Path(config.config_file_path or "mkdocs.yml").parent / self.config.calcs_dir, show_progress
        )
        if not self.project.root.is_dir():
            raise PluginError(f"workings: there is no folder '{self.config.calcs_dir}'; make it, or set calcs_dir")
        config.extra_css.insert(0, f"{ASSETS}/workings.css")
        config.extra_javascript += [f"{ASSETS}/{each.name}" for each in site_assets() if each.suffix == ".js"]

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Any) -> None:
        self.server = server
        server.watch(str(self.project.root))
        self._watch_own_checks()

    def _watch_own_checks(self) -> None:
        if self.server:
            for path in self.check_files - self.watched:
                self.server.watch(str(path))
                self.watched.add(path)

    def _load_own_checks(self) -> Catalogue:
        catalogue = BUILT_IN
        try:
            catalogue = self.project.with_check_files() if self.config.reference else self.project.catalogue
            self.check_files = set(catalogue.files)
        except InputError as error:
            self.check_files = {each.location.path for each in error.problems if each.location.path.is_file()}
            if not self.serving:
                self._refuse(error.problems)
            log.info(error)
        else:
            if set(self.config.checks) != set(check_modules(self.project.root)):
                raise PluginError("workings: write 'checks' in mkdocs.yml itself, where the command reads it too")
        self._watch_own_checks()
        return catalogue

    def on_pre_build(self, *, config: MkDocsConfig) -> None:
        """MkDocs empties the site right after this, so bad input has to stop the build here."""
        self.during_build.enter_context(fewer_collections())
        catalogue = self._load_own_checks()
        home = Path(config.config_file_path or "mkdocs.yml").parent
        has_pdf = bool(self.config.pdf) and not self.serving  # too slow to wait for after each edit
        # Writing to a folder that the server watches would start another build.
        watched = (self.project.root, *map(Path, config.watch)) if self.serving else ()
        store = Store(
            home, may_write=not any((home / FOLDER).resolve().is_relative_to(each.resolve()) for each in watched)
        )
        try:
            self.site = Site(self.project, self.config.baseline, home, store, has_pdf)
        except InputError as error:
            raise PluginError(f"workings: {error}") from None
        reference = reference_pages(catalogue.listed(), self.site.keeper) if self.config.reference else {}
        self.reference = {f"{name}.md": each for name, each in reference.items()}
        self.overviews = {f"{name}.md": each for name, each in self.site.overviews.items()} | self.reference
        self.ids = {_page_uri(page_id): page_id for page_id in self.site.pages}
        self.written: dict[str, str] = {}
        if not self.serving:
            self._refuse(self.site.problems or self._bad_quotes(config))
        if has_pdf:
            try:
                self.site.add_pdf(self.config.pdf if isinstance(self.config.pdf, str) else None)
            except (ExportError, InputError) as error:
                raise PluginError(f"workings: {error}") from None
        for problem in self.site.problems:
            log.info(problem)  # a warning would stop a strict server
        for uri in (*self.overviews, *self.ids):
            if on_disk(uri) != uri:
                raise PluginError(f"workings: this locale cannot spell the page {uri}; set PYTHONUTF8=1")
            if (Path(config.docs_dir) / uri).exists():
                raise PluginError(f"workings: the page {uri} is generated; move the file of that name out of the docs")

    def on_post_build(self, *, config: MkDocsConfig) -> None:
        self.during_build.close()

    def on_build_error(self, *, error: Exception) -> None:
        self.during_build.close()

    def _refuse(self, problems: Sequence[Problem]) -> None:
        if problems:
            raise PluginError(f"workings: bad input; the site was left as it was\n{InputError(problems)}")

    def _bad_quotes(self, config: MkDocsConfig) -> list[Problem]:
        problems = []
        for file in filter(_has_quotes, get_files(config).documentation_pages()):
            markdown = Markdown(extensions=config.markdown_extensions, extension_configs=config.mdx_configs or {})
            with suppress(Exception):  # a page that needs another plugin first is checked when it is built
                problems += self._quoted(markdown.convert(file.content_string), file, str)[1]
        return problems

    def _quoted(self, html: str, file: File, page_of: Callable[[str], str]) -> tuple[str, list[Problem]]:
        return with_quotes(html, Path(file.abs_src_path or file.src_uri), file.content_string, self.site, page_of)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        for asset in site_assets():
            files.append(File.generated(config, f"{ASSETS}/{asset.name}", abs_src_path=str(asset)))
        for file in filter(_has_quotes, files.documentation_pages()) if self.dirty else ():
            file.content_string = file.content_string  # marks it as changed, or its quotes would go stale
        own_pages = [file.src_uri for file in files.documentation_pages()]
        own_nav = config.nav or nest_paths(own_pages)  # type: ignore[no-untyped-call]
        for uri in (*self.overviews, *self.ids):
            listed = uri in self.overviews or self.site.in_navigation(self.ids[uri])
            inclusion = InclusionLevel.UNDEFINED if listed else InclusionLevel.NOT_IN_NAV
            files.append(File.generated(config, uri, content="", inclusion=inclusion))
        for name, content in self.site.downloads():
            files.append(File.generated(config, f"calcs/{name}", content=content))
        config.nav = _placed(own_nav, "calcs", self.site.style.translate(shown("Calculations")), self._tree())
        if self.reference:
            entries = [{self._title(uri): uri} for uri in self.reference]
            config.nav = _placed(config.nav, "reference", "Reference", entries)
        return files

    def _title(self, uri: str) -> str:
        """The title is escaped, because themes print it as HTML."""
        return escape(self.site.title(self.ids[uri]) if uri in self.ids else self.overviews[uri][0])

    def _tree(self) -> list[Any]:
        folders: dict[str, list[Any]] = {
            "": [{self._title(uri): uri} for uri in self.overviews if uri not in self.reference]
        }

        def entries(folder: str) -> list[Any]:
            if folder not in folders:
                folders[folder] = []
                entries(folder.rpartition("/")[0]).append({escape(self.project.folder_title(folder)): folders[folder]})
            return folders[folder]

        for uri, sheet_id in self.ids.items():
            if self.site.in_navigation(sheet_id):
                entries(sheet_id.rpartition("/")[0]).append({self._title(uri): uri})
        return folders[""]

    def on_page_markdown(self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> None:
        if page.file.src_uri in self.overviews or page.file.src_uri in self.ids:
            page.meta["title"] = self._title(page.file.src_uri)
            page.edit_url = None
            # It has no Markdown, and setting up the converter would take a tenth of a page's time.
            page.render = lambda config, files: setattr(page, "content", "")  # type: ignore[method-assign]

    @event_priority(50)
    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        def href(uri: str) -> str:
            return files.src_uris[uri].url_relative_to(page.file)

        def page_of(page_id: str) -> str:
            return href(_page_uri(page_id))

        if page.file.src_uri in self.reference:
            html = self.reference[page.file.src_uri][1](lambda name: href(f"{name}.md"))
            page.toc = TableOfContents([AnchorLink(title, at, 2) for at, title in _HEADING.findall(html)])
            return html
        if page.file.src_uri in self.overviews:
            return self.overviews[page.file.src_uri][1](page_of)
        if page.file.src_uri not in self.ids:
            html, problems = self._quoted(html, page.file, page_of) if SCHEME in html else (html, [])
            if problems and not self.serving:
                raise PluginError(f"workings: bad input\n{InputError(problems)}")
            for problem in problems:
                log.info(problem)
            return html
        page_id = self.ids[page.file.src_uri]
        page.toc = TableOfContents([AnchorLink(escape(title), at, 2) for at, title in self.site.contents(page_id)])
        self.written[page_id] = self.site.html(page_id, page_of, lambda name: href(f"calcs/{name}"))
        show_progress("Pages", len(self.written), len(self.ids))
        return self.written[page_id]

    @event_priority(10)
    def _before_search(self, context: Any, /, *, page: Page, **others: Any) -> None:
        if page.file.src_uri in self.ids:
            page_id, self.whole = self.ids[page.file.src_uri], page.content
            is_as_written = self.written.pop(page_id, None) == page.content  # another plugin may have changed it
            page.content = (is_as_written and self.site.search_text(page_id)) or search_text(page.content or "")

    @event_priority(-10)
    def _after_search(self, context: Any, /, *, page: Page, **others: Any) -> None:
        if page.file.src_uri in self.ids:
            page.content = self.whole

    on_page_context = CombinedEvent(_before_search, _after_search)
