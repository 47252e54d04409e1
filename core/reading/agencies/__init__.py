"""The formats of geodetic agencies: DynAdjust DNA and SINEX."""
