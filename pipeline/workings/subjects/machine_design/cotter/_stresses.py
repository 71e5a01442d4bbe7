"""The ways in which a socket and spigot joint can fail, each with the size that it needs."""

from __future__ import annotations

from ..shared.enlarging import Stress

_SPIGOT_AREA = "pi/4*d_2^2 - d_2*t"
_SOCKET_AREA = "pi/4*(d_1^2 - d_2^2) - (d_1 - d_2)*t"
_COLLAR_AREA = "pi/4*(d_3^2 - d_2^2)"

ROD = Stress("sigma_t_rod", "P/(pi/4*d^2)", "sigma_t", "P = pi/4*d^2*sigma_t")
SPIGOT_TENSION = Stress("sigma_t_spigot", f"P/({_SPIGOT_AREA})", "sigma_t", f"P = ({_SPIGOT_AREA})*sigma_t")
SPIGOT_CRUSHING = Stress("sigma_c_spigot", "P/(t*d_2)", "sigma_c", "P = t*d_2*sigma_c")
SOCKET_TENSION = Stress("sigma_t_socket", f"P/({_SOCKET_AREA})", "sigma_t", f"P = ({_SOCKET_AREA})*sigma_t")
COLLAR_CRUSHING = Stress("sigma_c_collar", f"P/({_COLLAR_AREA})", "sigma_c", f"P = {_COLLAR_AREA}*sigma_c")
COLLAR_SHEAR = Stress("tau_collar", "P/(pi*d_2*t_1)", "tau", "P = pi*d_2*t_1*tau")
SPIGOT_SHEAR = Stress("tau_spigot", "P/(2*a*d_2)", "tau", "P = 2*a*d_2*tau")
SOCKET_CRUSHING = Stress("sigma_c_socket", "P/((d_4 - d_2)*t)", "sigma_c", "P = (d_4 - d_2)*t*sigma_c")
SOCKET_SHEAR = Stress("tau_socket", "P/(2*(d_4 - d_2)*c)", "tau", "P = 2*(d_4 - d_2)*c*tau")

MEANINGS = {
    "sigma_t_rod": "Tension in the rod",
    "sigma_t_spigot": "Tension in the spigot",
    "sigma_c_spigot": "Crushing of the spigot",
    "sigma_t_socket": "Tension in the socket",
    "sigma_c_collar": "Crushing of the spigot collar",
    "tau_collar": "Shear in the spigot collar",
    "tau_spigot": "Shear in the spigot end",
    "sigma_c_socket": "Crushing of the socket collar",
    "tau_socket": "Shear in the socket end",
}
