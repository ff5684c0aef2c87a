site_name: cliquekit
site_description: Clique problems solved fast, with checked answers and honest bounds
site_dir: build/site
# Links then name files, so that the site can be read without a server.
use_directory_urls: false
exclude_docs: |
  *.py
  __pycache__/

strict: true
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  font: false
  features: [navigation.sections, navigation.footer]

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      toc_depth: 3

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [src]
          options:
            # The first spells out the keys of `**options: Unpack[Options]`.
            extensions: [unpack_typeddict, docs/runtime_docstrings.py]
            docstring_options:
              warn_missing_types: false
            docstring_section_style: list
            filters: ["!^_"]
            heading_level: 3
            inherited_members: true
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_bases: false
            show_root_heading: true
            show_source: false

nav:
  - Home: index.md
  - Tutorial: tutorial.md
  - Concepts: concepts.md
  - Guide:
      - Which problem is mine?: guide/problems.md
      - Using the library: guide/python.md
      - Side conditions: guide/conditions.md
      - Open models: guide/open-models.md
      - Listing and counting: guide/listing.md
      - Pictures: guide/pictures.md
      - Choosing a solver: guide/solvers.md
      - Long runs: guide/long-runs.md
      - Comparing solvers: guide/compare.md
      - Reductions: guide/reductions.md
  - Methods:
      - How auto chooses: methods/auto.md
      - Cliques and independent sets: methods/cliques.md
      - Quasi-cliques: methods/quasi-cliques.md
      - Colouring and clique partition: methods/partitions.md
      - Covers: methods/covers.md
      - Listing algorithms: methods/listing.md
      - Graph classes: methods/classes.md
      - Named clique algorithms: methods/named.md
      - Stahl's algorithms: methods/stahl.md
      - Models: methods/models.md
      - Solving side conditions: methods/conditions.md
      - Sharing a search: methods/clusters.md
  - Reference:
      - Command line: reference/cli.md
      - Python API: reference/api.md
      - File formats: reference/formats.md
      - Stored formats: reference/stored-formats.md
      - Glossary: glossary.md
  - Project:
      - Benchmarks: benchmarks.md
      - Architecture: architecture.md
      - Contributing: contributing.md
