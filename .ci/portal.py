"""A mock of the desktop's settings portal. It asks for the dark theme until it gets SIGUSR1."""

import signal

import dbus
import dbus.service
from dbus.mainloop.glib import DBusGMainLoop
from gi.repository import GLib

SETTINGS = "org.freedesktop.portal.Settings"
DARK, LIGHT = 1, 2


class Portal(dbus.service.Object):
    @dbus.service.method(SETTINGS, in_signature="ss", out_signature="v")
    def Read(self, namespace: str, key: str) -> dbus.UInt32:
        return dbus.UInt32(DARK, variant_level=2)

    @dbus.service.signal(SETTINGS, signature="ssv")
    def SettingChanged(self, namespace: str, key: str, value: dbus.UInt32) -> None:
        pass


bus = dbus.SessionBus(mainloop=DBusGMainLoop())
portal = Portal(bus, "/org/freedesktop/portal/desktop")
name = dbus.service.BusName("org.freedesktop.portal.Desktop", bus)
GLib.unix_signal_add(
    GLib.PRIORITY_DEFAULT,
    signal.SIGUSR1,
    lambda: portal.SettingChanged("org.freedesktop.appearance", "color-scheme", dbus.UInt32(LIGHT)),
)
print("ready", flush=True)
GLib.MainLoop().run()
