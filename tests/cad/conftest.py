import pytest

from tests.cad.support import FORMATS, export, typed


@pytest.fixture(params=FORMATS)
def suffix(request):
    return request.param


@pytest.fixture(scope="session")
def exported(tmp_path_factory):
    """Gives an example's config and the paths of its drawings."""
    done = {}

    def of(name):
        if name not in done:
            config = typed(f"config/buildings/{name}.yaml")
            done[name] = config, export(config, tmp_path_factory.mktemp(name))
        return done[name]

    return of
