"""Wall stiffness, the pushovers and Qu/Qun."""
