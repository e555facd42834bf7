"""The joint as built: its plates, its rivets and its options."""
