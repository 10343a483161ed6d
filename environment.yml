# The dependencies are those of pyproject.toml, at the versions of requirements.lock.
name: tairyoku
channels:
  - conda-forge
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - --constraint requirements.lock
      - altair>=6.4,<6.5
      - ezdxf>=1.4,<2
      - ezjww==0.7.5
      - filelock>=3.18
      - grimp>=3.21,<4
      - jinja2>=3.1
      - noto-cjk-sans-jp-bold==0.0.1
      - noto-cjk-sans-jp-regular==0.0.1
      - numpy>=2.2
      - olefile>=0.47
      - pandas>=3.0,<4
      - pandera>=0.37,<1
      - pillow>=11
      - pyarrow>=26
      - pydantic>=2.12,<3
      - python-calamine>=0.11
      - pyyaml>=6.0
      - rich>=14
      - scipy>=1.16
      - shapely>=2.1
      - snakemake>=9.27,<9.28
      - starlette>=0.47
      - threadpoolctl>=3.5
      - typer>=0.16
      - typst>=0.15,<0.16
      - uharfbuzz>=0.50
      - uvicorn>=0.35
      - vl-convert-python>=1.9,<2
      - watchfiles>=1.1
      - xlsxwriter>=3.2
      - --editable .
