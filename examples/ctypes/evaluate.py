"""Calls an exported model from Python: python3 evaluate.py ./rubber.so [NAME]"""
import ctypes
import sys

library = ctypes.CDLL(sys.argv[1])
name = sys.argv[2].encode() if len(sys.argv) > 2 else b""

f = (ctypes.c_double * 9)(1.1, 0.2, 0, 0, 0.95, 0, 0, 0, 0.96)  # by rows
energy = ctypes.c_double()
stress = (ctypes.c_double * 6)()  # S, as 11, 22, 33, 12, 13, 23
tangent = (ctypes.c_double * 36)()  # dS/dE by rows, for engineering shear

status = library.tbnn_evaluate(name, f, ctypes.byref(energy), stress, tangent)
if status < 0:
    sys.exit("This state cannot be evaluated." if status == -1 else "No material has this name.")
print("energy", energy.value)
print("S", *stress)
print("dS/dE", *tangent)
print("outside the training region", status)
