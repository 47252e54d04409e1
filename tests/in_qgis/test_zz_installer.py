"""Through QGIS's own installer. These reload the plugin's modules, so the file's name makes them run last."""

import sys
from pathlib import Path

import pyplugin_installer
import pytest
from build_zip import build
from driving import open_dock, settle, wait_until
from pyplugin_installer import installer_data
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QAction, QDockWidget
from qgis.utils import iface
from serving import served

PLUGINS = Path(QgsApplication.qgisSettingsDirPath(), "python", "plugins")


@pytest.fixture(autouse=True)
def installed_plugin_first(monkeypatch):
    """pytest 8 puts the checkout's parent first on the path. A checkout named trigpoint would then be what reloads."""
    monkeypatch.setattr(sys, "path", [str(PLUGINS), *sys.path])


def loaded_folder():
    return Path(sys.modules["trigpoint"].__file__).parent


def traces():
    wait_until(lambda: True)
    window = iface.mainWindow()
    found = [each for each in window.findChildren(QAction) if "Trigpoint" in each.text() and each.associatedWidgets()]
    found += window.findChildren(QDockWidget, "TrigpointDock")
    return found + list(filter(None, [QgsApplication.processingRegistry().providerById("trigpoint")]))


def test_without_scipy_it_loads_and_says_what_to_do(monkeypatch):
    utils.unloadPlugin("trigpoint")
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "scipy", None)
        assert utils.loadPlugin("trigpoint") and utils.startPlugin("trigpoint")
        plugin = utils.plugins["trigpoint"]
        plugin.action.trigger()
        assert plugin.dock is None and "pip install scipy" in plugin.advice.text()
        utils.unloadPlugin("trigpoint")
    assert not traces()
    assert utils.loadPlugin("trigpoint") and utils.startPlugin("trigpoint")


def test_uninstall_install_and_upgrade_from_a_repository(tmp_path, monkeypatch):
    installer, folder = pyplugin_installer.instance(), PLUGINS / "trigpoint"
    assert traces() and loaded_folder() == folder
    installer_data.plugins.getAllInstalled(), installer_data.plugins.rebuild()
    installer.uninstallPlugin("trigpoint", quiet=True)
    assert not traces() and not folder.exists() and "trigpoint" not in utils.plugins
    with served(tmp_path) as address:
        repositories = installer_data.repositories
        repositories.mRepositories = {
            "test": {
                "url": f"{address}/plugins.xml",
                "authcfg": "",
                "enabled": True,
                "valid": True,
                "Relay": installer_data.Relay("test") if hasattr(installer_data, "Relay") else None,
                "xmlData": None,
                "state": 0,
                "error": "",
            }
        }
        for version in ("0.0.1", "99.0.0"):
            build(tmp_path, address, version)
            installer_data.plugins.clearRepoCache()
            repositories.requestFetching("test", force_reload=True)
            wait_until(lambda: not repositories.fetchingInProgress())
            installer_data.plugins.getAllInstalled(), installer_data.plugins.rebuild()
            assert installer_data.plugins.all()["trigpoint"]["status"] == (
                "upgradeable" if version > "1" else "not installed"
            )
            installer.installPlugin("trigpoint", quiet=True)
            assert utils.pluginMetadata("trigpoint", "version") == version and loaded_folder() == folder
            dock = open_dock(iface)
            if version < "1":
                dock.files.load_example()
                settle(dock)
    assert dock.workbench.result.verdict.headline == "2 observations are suspect."
    assert len(iface.mainWindow().findChildren(QDockWidget, "TrigpointDock")) == 1
    QgsProject.instance().clear()
