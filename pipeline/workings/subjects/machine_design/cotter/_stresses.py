"""The ways in which a socket and spigot joint can fail, each with the size that it needs."""

from __future__ import annotations

from workings.authoring.plugin import Formula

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
    "sigma_t_rod": "Tensile stress in rod",
    "sigma_t_spigot": "Tensile stress in spigot",
    "sigma_c_spigot": "Crushing stress in spigot",
    "sigma_t_socket": "Tensile stress in socket",
    "sigma_c_collar": "Crushing stress in spigot collar",
    "tau_collar": "Shear stress in spigot collar",
    "tau_spigot": "Shear stress in spigot end",
    "sigma_c_socket": "Crushing stress in socket collar",
    "tau_socket": "Shear stress in socket end",
}
FORMULAS = (
    Formula("Tension in the rod", ROD.needed),
    Formula("Tension in the spigot", SPIGOT_TENSION.needed),
    Formula("Tension in the socket or sleeve", SOCKET_TENSION.needed),
    Formula("Crushing of spigot; of socket collar", f"{SPIGOT_CRUSHING.needed}; {SOCKET_CRUSHING.needed}"),
    Formula("Shear of spigot end; of socket end", f"{SPIGOT_SHEAR.needed}; {SOCKET_SHEAR.needed}"),
    Formula("Spigot collar: crushing; shear", f"{COLLAR_CRUSHING.needed}; {COLLAR_SHEAR.needed}"),
)
